// The page's language: its words, and its forms of numbers.

const byId = (id) => document.getElementById(id);
const LOCALE = document.documentElement.lang;
const messages = new Map(Object.entries(JSON.parse(byId("messages").textContent)));
const partOfNumber = (type) => new Intl.NumberFormat(LOCALE).formatToParts(12345.6).find((part) => part.type === type).value;
const [DECIMAL_MARK, GROUP_MARK] = ["decimal", "group"].map(partOfNumber);

// Translates a message, which must be written out in the call, and fills its {places}.
function t(message, figures = {}) {
  const written = (value) => (typeof value === "number" ? value.toLocaleString(LOCALE) : value);
  return (messages.get(message) ?? message).replace(/{(\w+)}/g, (_, name) => written(figures[name]));
}

// Letters that are not a plainer one with an accent, as people type them on a plain keyboard.
const PLAIN_LETTERS = { ø: "o", ł: "l", đ: "d", ð: "d", ɖ: "d", ɗ: "d", ɓ: "b", ƙ: "k", ħ: "h", ı: "i", ɛ: "e", ə: "e", ɔ: "o", ŋ: "n", æ: "ae", œ: "oe", ß: "ss", þ: "th", "’": "'", ʻ: "'", "−": "-" };

// The text in lower case, without accents.
const folded = (text) => text.toLowerCase().normalize("NFKD").replace(/\p{Mark}/gu, "").replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
