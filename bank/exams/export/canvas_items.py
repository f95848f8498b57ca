"""One Canvas question: a whole statement and a single blank, in QTI 1.2."""

import math
from decimal import Decimal
from xml.sax.saxutils import escape, quoteattr

from bank.exams.export.blanks import Blank, ChoiceBlank, NumberBlank, Window
from bank.exams.export.prose import prompt, prose, text, xml_safe
from bank.exams.export.variants import Asked
from grader.printing import print_number

# Classic Quizzes may round what is typed to four decimals.
_LEAST_ANSWER, _LEAST_MARGIN, _LAST_PLACE = 0.1, 0.001, Decimal("0.0001")
_SCORE = '<setvar action="Set" varname="SCORE">100</setvar>'


def multiplier(blank: Blank) -> int:
    """The power of 1000 that keeps the answer, or the margin of a zero, clear of Canvas's rounding."""
    if isinstance(blank, ChoiceBlank):
        return 1
    short = max(_LEAST_ANSWER / abs(w.value) if abs(w.value) > w.margin else _zero_short(w) for w in blank.right)
    factor: int = 1000 ** max(0, math.ceil(math.log10(short) / 3))
    return factor


def _zero_short(window: Window) -> float:
    return _LEAST_MARGIN / window.margin if window.margin else 1.0


def question_text(statement: str, earlier: tuple[Asked, ...], asked: Asked, blank: Blank) -> str:
    """A prompt may refer to those before it, so they are shown."""
    steps = "".join(f"<br>{prompt(before)}" for before in earlier)
    context = steps and f"<p>The parts before this one, which are not entered here:{steps}</p>"
    detail = blank.detail and f"<br>{prose(blank.detail)}."
    how = ""
    if isinstance(blank, NumberBlank):
        unit, factor = blank.unit.printed and f" in {text(blank.unit.printed)}", multiplier(blank)
        times = f", <strong>multiplied by {factor:,}</strong>".replace(",0", "\N{NO-BREAK SPACE}0") * (factor > 1)
        how = f"<p>Enter the answer{unit}{times}, as a number alone. Work from the values in this question.</p>"
    return f"{statement}{context}<p><strong>{prompt(asked)}</strong>{detail}</p>{how}"


def item(ident: str, title: str, points: Decimal, wording: str, blank: Blank, solution: str) -> str:
    """Canvas gives full marks to every numeric condition, whatever its score, so mistakes are only listed."""
    if isinstance(blank, ChoiceBlank):
        kind, mistakes = "multiple_choice_question", ""
        options = {f"{ident}_{index}": option for index, option in enumerate(blank.options)}
        labels = "".join(
            f'<response_label ident="{k}">{_material(text(o))}</response_label>' for k, o in options.items()
        )
        response = f'<response_lid ident="response1" rcardinality="Single"><render_choice>{labels}</render_choice>'
        response += "</response_lid>"
        conditions = [_test("varequal", key) for key, option in options.items() if option in blank.right]
    else:
        kind, factor = "numerical_question", multiplier(blank)
        response = '<response_str ident="response1" rcardinality="Single"><render_fib fibtype="Decimal">'
        response += '<response_label ident="answer1"/></render_fib></response_str>'
        conditions = [_within(window, factor) for window in blank.right]
        wrong = [slip for slip in blank.slips if not any(window.holds(slip.value) for window in blank.right)]
        slips = "".join(f"<li>{print_number(slip.value * factor)}: {text(slip.message)}</li>" for slip in wrong)
        mistakes = slips and f"<p>Is your answer one of these?</p><ul>{slips}</ul>"
    fields = {"question_type": kind, "points_possible": points, "assessment_question_identifierref": f"{ident}_bank"}
    metadata = "".join(
        f"<qtimetadatafield><fieldlabel>{label}</fieldlabel><fieldentry>{entry}</fieldentry></qtimetadatafield>"
        for label, entry in fields.items()
    )
    right = "".join(
        f'<respcondition continue="No"><conditionvar>{condition}</conditionvar>{_SCORE}</respcondition>'
        for condition in conditions
    )
    return (
        f'<item ident="{ident}" title={quoteattr(xml_safe(title))}>'
        f"<itemmetadata><qtimetadata>{metadata}</qtimetadata></itemmetadata>"
        f"<presentation>{_material(wording)}{response}</presentation><resprocessing>"
        '<outcomes><decvar varname="SCORE" vartype="Decimal" minvalue="0" maxvalue="100"/></outcomes>'
        f"{_display('general_fb')}{right}{mistakes and _display('general_incorrect_fb')}</resprocessing>"
        f"{_feedback('general_fb', solution)}{mistakes and _feedback('general_incorrect_fb', mistakes)}</item>\n"
    )


def _within(window: Window, factor: int) -> str:
    """Canvas takes the margin from the upper bound alone. It covers a right answer once that is rounded, too."""
    exact, margin = (Decimal(f"{number * factor + 0.0:.12g}") for number in window[:2])
    rounded = (round((exact + side * margin) / _LAST_PLACE + side * Decimal("1e-6")) * _LAST_PLACE for side in (-1, 1))
    margin = max(margin, *(abs(bound - exact) for bound in rounded))
    low, middle, high = (f"{number.normalize():f}" for number in (exact - margin, exact, exact + margin))
    return f"<or>{_test('varequal', middle)}<and>{_test('vargte', low)}{_test('varlte', high)}</and></or>"


def _test(comparison: str, value: str) -> str:
    return f'<{comparison} respident="response1">{value}</{comparison}>'


def _material(html: str) -> str:
    return f'<material><mattext texttype="text/html">{escape(html)}</mattext></material>'


def _display(ident: str) -> str:
    return (
        '<respcondition continue="Yes"><conditionvar><other/></conditionvar>'
        f'<displayfeedback feedbacktype="Response" linkrefid="{ident}"/></respcondition>'
    )


def _feedback(ident: str, html: str) -> str:
    return f'<itemfeedback ident="{ident}"><flow_mat>{_material(html)}</flow_mat></itemfeedback>'
