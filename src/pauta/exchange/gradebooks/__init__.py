"""Grades as Moodle, Canvas and Blackboard import them."""
