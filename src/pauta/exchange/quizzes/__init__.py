"""Quizzes for an LMS: Moodle XML and QTI."""
