"""cmdlink's plugins for MkDocs and Sphinx. Licensed under Apache-2.0."""
