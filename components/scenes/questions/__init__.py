"""What the quizzes of all methods share."""
