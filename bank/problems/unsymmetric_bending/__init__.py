from bank.topics import Formula

SHEET: list[Formula] = []
