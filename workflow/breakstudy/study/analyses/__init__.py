"""The options of each analysis type, and the steps they ask for."""
