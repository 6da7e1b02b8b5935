"""The record's file: opening, checking and backing it up."""
