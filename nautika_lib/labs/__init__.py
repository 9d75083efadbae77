"""The chapters' labs: each public function here returns a Lab, and `lab` holds what they share."""
