"""The targets whose answer is a cut or a flow."""
