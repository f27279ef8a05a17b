"""The public classes whose answer is a cut or a flow."""
