from bank.figures.drawing import stacked
from bank.figures.trusses import draw_truss
from bank.mechanics.trusses import Load, Member, Pin, Roller, Truss
from bank.structures.results import Results, Value
from bank.toml_tables import Table

_MOST_MEMBERS = 1000


def solve(table: Table) -> Results:
    table.allow("E", "area", "alpha", "joints", "members", "supports", "loads")
    places = table.table("joints")
    joints = {name: places.pair(place, "m", name) for name, place in places.data.items()}
    members = [_member(member, table) for member in table.tables("members")]
    if len(members) > _MOST_MEMBERS:
        raise table.error(f"a truss can have at most {_MOST_MEMBERS} members.")
    supports = [_support(support) for support in table.tables("supports")]
    truss = Truss(joints, members, supports, [_load(load) for load in table.tables("loads")])
    solved = truss.solve()
    values = {
        "redundancy": Value("Degree of indeterminacy", solved.redundancy),
        "strain_energy": Value("Strain energy", solved.energy, "J"),
    }

    def row(joint: str, names: tuple[str, str], vector: tuple[float, ...], unit: str) -> dict[str, Value]:
        right, up = Value("To the right", vector[0], unit), Value("Upward", vector[1], unit)
        return {"joint": Value("Joint", joint), names[0]: right, names[1]: up}

    tables = {
        "reactions": [row(s.joint, ("fx", "fy"), solved.reaction(s.joint), "kN") for s in supports],
        "members": [
            {
                "from": Value("From", member.start),
                "to": Value("To", member.end),
                "force": Value("Tension", force, "kN"),
                "stress": Value("Stress", force / member.area, "MPa"),
            }
            for member, force in zip(members, solved.forces, strict=True)
        ],
        "displacements": [row(joint, ("x", "y"), solved.displacement(joint), "mm") for joint in joints],
    }
    return Results(values, lambda: stacked(draw_truss(truss), draw_truss(truss, solved)), tables)


def _member(table: Table, truss: Table) -> Member:
    table.allow("from", "to", "area", "E", "alpha", "heating", "misfit")
    area = table.quantity("area", "mm^2", truss.optional("area", "mm^2"))
    E = table.quantity("E", "GPa", truss.optional("E", "GPa"))
    alpha = table.quantity("alpha", "/degC", truss.optional("alpha", "/degC")) if "heating" in table else 0.0
    heating, misfit = table.quantity("heating", "degC", 0.0), table.quantity("misfit", "mm", 0.0)
    return Member(table.text("from"), table.text("to"), area, E, alpha, heating, misfit)


def _support(table: Table) -> Pin | Roller:
    if table.kind({"pin": (), "roller": ("angle",)}, "at") == "pin":
        return Pin(table.text("at"))
    return Roller(table.text("at"), table.quantity("angle", "deg", 0.0))


def _load(table: Table) -> Load:
    table.allow("at", "fx", "fy")
    return Load(table.text("at"), table.quantity("fx", "kN", 0.0), table.quantity("fy", "kN", 0.0))
