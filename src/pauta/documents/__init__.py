"""Sheets and keys as one neutral document, and the engines that print it."""
