"""Tables, figures and the Quarto document."""
