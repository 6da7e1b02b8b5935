"""The pages for paper exams."""
