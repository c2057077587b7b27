"""What the paper's two dual ascents share."""
