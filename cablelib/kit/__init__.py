"""The ``cablelib`` command. Its modules are not a public interface."""


class KitError(Exception):
    """Something the user can put right. The command prints the message and no traceback."""
