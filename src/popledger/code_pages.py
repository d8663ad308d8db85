"""Guesses the code page of a text that is not UTF-8, among those in which statistical offices publish."""

import re

WESTERN = "cp1252"
# For each Latin code page, the letters beyond ASCII of its languages. Statistics of letters cannot tell these apart.
ALPHABETS = {
    WESTERN: ["àâæçéèêëîïôœùûüÿ", "áàçéèíìïñóòúùü", "áàâãçéêíóôõúü", "äåæéöøüß"],
    "cp1250": ["áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ"],
    "cp1254": ["âçğıîöşûü"],
    "cp1257": ["ąčęėįšųūž", "āčēģīķļņšūž", "äõöšüž"],
}
OTHER_SCRIPTS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "cp949", "gbk", "big5"]
# The least evidence for a guess: distinct letters that only a non-Western alphabet has, or bytes of another script.
FEWEST_LETTERS, FEWEST_BYTES = 3, 24
# Only so many distinct words are judged, to keep the guess quick.
MOST_WORDS = 2000
# A text is in another script if one word in so many looks it. Fewer may be Czech words with many accents in a row.
OTHER_SCRIPT_ONE_IN = 10
# A script's score is its coherence less twice its chaos, as charset_normalizer measures them.
# The best is taken only if it reads as text at all, and is clearly ahead of the next.
LEAST_SCORE, LEAST_LEAD = -0.1, 0.15

# A word with a byte beyond ASCII.
# No code page has a digit, a space or a delimiter other than | as the second byte of a character.
_WORD = re.compile(rb"(?<![\x40-\xff])[\x40-\x7f]*+[\x80-\xff][\x40-\xff]*")
# Four such bytes in a row, or a word of three or more characters of two bytes each.
_OTHER_SCRIPT = re.compile(rb"[\x80-\x84\x86-\x9f\xa1-\xff]{4}|^(?:[\x81-\x84\x86-\x90\x98-\x9f\xa1-\xff].){3,}$")
# The commonest accented letters and punctuation, as UTF-8 writes them.
_SOME_UTF_8 = re.compile(rb"[\xc3\xc5][\x80-\x9f\xa1-\xbf]|\xe2\x80[\x80-\xbf]")
# A sign between two letters, as when Polish `Wrocław` is read as Western `Wroc³aw`.
_SIGN_IN_WORD = re.compile("[^\\W\\d_][\u0192\u201a\u201e\u2020\u2021\xa1-\xa6\xb1-\xb3\xb9\xbc-\xbf][^\\W\\d_]")


def guess_code_page(content: bytes) -> str | None:
    """Return a code page such as `cp1250`, or None if the evidence is thin or the text is damaged UTF-8."""
    words = list(dict.fromkeys(_WORD.findall(content)))[:MOST_WORDS]
    sample = b" ".join(words)
    is_mostly_utf_8 = sum(map(is_utf_8, words)) >= len(words) / 2
    if is_mostly_utf_8:
        return None
    other_script_count = sum(bool(_OTHER_SCRIPT.search(word)) for word in words)
    if OTHER_SCRIPT_ONE_IN * other_script_count >= len(words):
        return _guess_other_script(sample)
    return None if _SOME_UTF_8.search(sample) else _guess_latin_page(sample)


def is_utf_8(content: bytes) -> bool:
    return _try_decode(content, "utf-8") is not None


def _try_decode(content: bytes, encoding: str) -> str | None:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        return None


def _guess_latin_page(sample: bytes) -> str | None:
    """Return the code page in which the sample's accented letters all belong to one language's alphabet."""
    texts = {page: text for page in ALPHABETS if (text := _try_decode(sample, page))}
    letters = {page: _accented_letters(text) for page, text in texts.items()}
    if WESTERN in texts and _SIGN_IN_WORD.search(texts[WESTERN]):
        del texts[WESTERN]
    fitting = [page for page in texts if any(letters[page] <= set(each) for each in ALPHABETS[page])]
    # Letters beyond Latin-1, such as č and ł, are the evidence against the Western page.
    own_letter_count = max((sum(letter > "\xff" for letter in letters[page]) for page in fitting), default=0)
    # A list of the world's places mixes Western alphabets, and may by chance have one letter of another.
    if WESTERN in fitting or (WESTERN in texts and own_letter_count <= 1):
        return WESTERN
    return fitting[0] if len(fitting) == 1 and own_letter_count >= FEWEST_LETTERS else None


def _accented_letters(text: str) -> set[str]:
    return {letter for letter in text.lower() if letter.isalpha() and letter >= "À"}


def _guess_other_script(sample: bytes) -> str | None:
    """Return the one of OTHER_SCRIPTS that clearly reads best, if any does."""
    from charset_normalizer import from_bytes

    if sum(byte > 127 for byte in sample) < FEWEST_BYTES:
        return None
    if _is_korean(sample):
        return "cp949"
    matches = from_bytes(sample, cp_isolation=OTHER_SCRIPTS, preemptive_behaviour=False)
    ranked = sorted(((match.coherence - 2 * match.chaos, match.encoding) for match in matches), reverse=True)
    if not ranked:
        return None
    (best_score, best_page), *others = ranked
    is_clearly_ahead = all(best_score - score >= LEAST_LEAD for score, _ in others)
    return best_page if is_clearly_ahead and best_score > LEAST_SCORE else None


def _is_korean(sample: bytes) -> bool:
    """Whether the sample reads as many different Hangul syllables, and no other letters beyond ASCII."""
    # Korean is also valid as Chinese and often as Thai, but those are never all syllables of Korean's basic set.
    letters = {letter for letter in _try_decode(sample, "euc_kr") or "" if letter.isalpha() and not letter.isascii()}
    return len(letters) >= FEWEST_BYTES / 2 and all("\uac00" <= letter <= "\ud7a3" for letter in letters)
