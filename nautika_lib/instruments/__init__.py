"""Instruments to take hold of. Python gives the geometry and does the navigation; a script draws and follows the pointer."""
