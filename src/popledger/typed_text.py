"""Settings and SQL, in whatever encoding an editor or a shell saved them."""

import codecs

from popledger.code_pages import guess_code_page
from popledger.errors import InputError


def decode_typed(content: bytes) -> str:
    """Return the text of a file that a person wrote, from UTF-8, UTF-16 or a code page that can be guessed."""
    # PowerShell writes UTF-16, and older editors on Windows write the local code page.
    is_utf_16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return content.decode("utf-16" if is_utf_16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        if not is_utf_16 and (code_page := guess_code_page(content)):
            return content.decode(code_page, errors="replace")
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"Line {line} of the settings or SQL is in an unknown encoding. Save it as UTF-8.") from None
