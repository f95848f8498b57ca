"""The templates: a folder for each topic, with its formula sheet, and a file for each problem."""
