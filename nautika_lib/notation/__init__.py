"""Angles, times, numbers and names: reading them as people type them, and writing them as the books do."""
