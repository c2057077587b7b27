"""What is special when every pair needs one path: reductions, the directed ascent and trees."""
