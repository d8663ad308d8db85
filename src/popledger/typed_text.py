"""Settings and SQL, in whatever encoding an editor or a shell saved them."""

import codecs


def decode_typed(content: bytes) -> str:
    # PowerShell writes UTF-16, and older editors on Windows write cp1252.
    is_utf_16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return content.decode("utf-16" if is_utf_16 else "utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")
