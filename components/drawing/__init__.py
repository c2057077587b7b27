"""What every picture is made from: the colours, the positions of vertices, and Pyvis and Plotly data."""
