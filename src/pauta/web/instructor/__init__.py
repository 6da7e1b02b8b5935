"""The pages that instructors and assistants see."""
