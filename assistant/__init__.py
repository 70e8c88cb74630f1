"""railrules. Programs rely on its command line and file formats; every module here is private."""

__all__ = ["__version__"]
__version__ = "1.1.0"
