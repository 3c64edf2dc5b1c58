"""The one error that a user is meant to see."""


class InforceError(Exception):
    """Bad usage or input. The message is one line that names the cause and the mend."""
