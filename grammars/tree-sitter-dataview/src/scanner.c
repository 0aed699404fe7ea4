// Reads the tokens that depend on the text after them: keywords, negations, dates and durations.

#include "tree_sitter/parser.h"

#include <string.h>

// In the order of `externals` in grammar.js.
enum Token {
    TABLE,
    LIST,
    TASK,
    CALENDAR,
    FROM,
    WHERE,
    SORT,
    GROUP_BY,
    FLATTEN,
    LIMIT,
    AS,
    NOT,
    SOURCE_NOT,
    SOURCE_MINUS,
    DATE,
    DATE_VALUE,
    DUR,
    DURATION_VALUE,
    // The rest are in no rule, so they are always errors, and asked for only during error recovery.
    STRAY_WORD,
    UNCLOSED_STRING,
    MISPLACED_KEYWORD,
};

// Room for the longest word that is looked up, "start-of-month".
enum { WORD_SIZE = 16 };

typedef struct {
    char text[WORD_SIZE];
    char lower[WORD_SIZE];
} Word;

typedef struct {
    const char *spelling;
    enum Token token;
} Keyword;

static const Keyword QUERY_TYPES[] = {
    {"table", TABLE}, {"list", LIST}, {"task", TASK}, {"calendar", CALENDAR}, {NULL, 0},
};

// The words that cannot name a field. SORT is not among them.
static const Keyword RESERVED[] = {
    {"from", FROM}, {"where", WHERE}, {"group", GROUP_BY}, {"flatten", FLATTEN}, {"limit", LIMIT}, {NULL, 0},
};

static const char *const INFIX_WORDS[] = {"and", "or", "as", NULL};

static const char *const DIRECTIONS[] = {"asc", "ascending", "desc", "descending", NULL};

static const char *const DATE_SHORTHANDS[] = {
    "now", "today", "yesterday", "tomorrow",
    "sow", "start-of-week", "eow", "end-of-week",
    "som", "start-of-month", "eom", "end-of-month",
    "soy", "start-of-year", "eoy", "end-of-year",
    NULL,
};

static const char *const DURATION_UNITS[] = {
    "yr", "yrs", "year", "years",
    "mo", "mos", "month", "months",
    "w", "wk", "wks", "week", "weeks",
    "d", "day", "days",
    "h", "hr", "hrs", "hour", "hours",
    "m", "min", "mins", "minute", "minutes",
    "s", "sec", "secs", "second", "seconds",
    NULL,
};

// JavaScript's `\s`. The C library's answer would depend on the locale.
static bool is_space(int32_t c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) ||
           c == 0x2028 || c == 0x2029 || c == 0x202F || c == 0x205F || c == 0x3000 || c == 0xFEFF;
}

static bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

static bool is_letter(int32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

// Beyond ASCII this is generous, which is safe: it only keeps a word from being a keyword.
static bool is_name_part(int32_t c) {
    return is_letter(c) || is_digit(c) || c == '_' || c == '-' || (c > 0x7F && !is_space(c));
}

static bool is_zone_part(int32_t c) { return is_letter(c) || is_digit(c) || (c >= '+' && c <= '/'); }

static bool is_one_of(const char *word, const char *const *words) {
    while (*words && strcmp(word, *words) != 0) words++;
    return *words != NULL;
}

static const Keyword *find_keyword(const Word *word, const Keyword *keywords) {
    while (keywords->spelling && strcmp(word->lower, keywords->spelling) != 0) keywords++;
    return keywords->spelling ? keywords : NULL;
}

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static bool take(TSLexer *lexer, int32_t c) {
    if (lexer->lookahead != c) return false;
    advance(lexer);
    return true;
}

static bool take_all(TSLexer *lexer, bool (*wanted)(int32_t)) {
    bool any = wanted(lexer->lookahead);
    while (wanted(lexer->lookahead)) advance(lexer);
    return any;
}

// The number that the next `count` digits spell, or -1 if there are fewer.
static int take_digits(TSLexer *lexer, int count) {
    int value = 0;
    for (; count > 0; count--) {
        if (!is_digit(lexer->lookahead)) return -1;
        value = value * 10 + (lexer->lookahead - '0');
        advance(lexer);
    }
    return value;
}

// A word too long to be in any table is cut short, at a length that none of theirs has.
static Word take_word(TSLexer *lexer, bool (*wanted)(int32_t)) {
    Word word = {{0}, {0}};
    for (int i = 0; i < WORD_SIZE - 1 && wanted(lexer->lookahead); i++) {
        char c = lexer->lookahead > 0x7F ? '?' : (char)lexer->lookahead;
        word.text[i] = c;
        word.lower[i] = is_letter(c) ? (char)(c | 0x20) : c;
        advance(lexer);
    }
    return word;
}

static bool at_gap(TSLexer *lexer) { return is_space(lexer->lookahead) || lexer->eof(lexer); }

static bool emit(TSLexer *lexer, enum Token token) {
    lexer->result_symbol = token;
    return true;
}

// An optional `Z`, `+2`, `-05:30` or `[Europe/Paris]`.
static bool take_zone(TSLexer *lexer) {
    if (take(lexer, '[')) return take_all(lexer, is_zone_part) && take(lexer, ']');
    if (take(lexer, '+') || take(lexer, '-')) {
        if (take_digits(lexer, 1) < 0) return false;
        if (is_digit(lexer->lookahead)) advance(lexer);
        return !take(lexer, ':') || take_digits(lexer, 2) >= 0;
    }
    take(lexer, 'Z');
    return true;
}

// A date may stop after any part from the month on. Dataview reads a zone only after the seconds.
static bool take_date(TSLexer *lexer) {
    if (!is_digit(lexer->lookahead)) {
        Word word = take_word(lexer, is_name_part);
        return is_one_of(word.text, DATE_SHORTHANDS);
    }
    if (take_digits(lexer, 4) < 0 || !take(lexer, '-')) return false;
    int month = take_digits(lexer, 2);
    if (month < 1 || month > 12) return false;
    for (const char *separator = "-T::"; *separator; separator++) {
        if (!take(lexer, *separator)) return true;
        if (take_digits(lexer, 2) < 0) return false;
    }
    if (take(lexer, '.') && take_digits(lexer, 3) < 0) return false;
    return take_zone(lexer);
}

// One count and its unit, such as `1.5 hours`.
static bool take_duration_part(TSLexer *lexer) {
    take(lexer, '-');
    if (!take_all(lexer, is_digit)) return false;
    if (take(lexer, '.') && !take_all(lexer, is_digit)) return false;
    take_all(lexer, is_space);
    Word unit = take_word(lexer, is_letter);
    return is_one_of(unit.text, DURATION_UNITS);
}

// The parts up to a `)`. With `mark`, the token ends at the last of them.
static bool take_duration(TSLexer *lexer, bool mark) {
    while (take_duration_part(lexer)) {
        if (mark) lexer->mark_end(lexer);
        take_all(lexer, is_space);
        if (lexer->lookahead == ')') return true;
        if (take(lexer, ',')) take_all(lexer, is_space);
    }
    return false;
}

// `date` or `dur` opens a literal only if the parentheses hold nothing else; otherwise it is a call.
static bool scan_literal_name(TSLexer *lexer, enum Token token) {
    if (!take(lexer, '(')) return false;
    take_all(lexer, is_space);
    if (!(token == DATE ? take_date(lexer) : take_duration(lexer, false))) return false;
    take_all(lexer, is_space);
    return lexer->lookahead == ')' && emit(lexer, token);
}

static bool take_link(TSLexer *lexer) {
    if (!take(lexer, '[') || !take(lexer, '[')) return false;
    while (lexer->lookahead != '[' && lexer->lookahead != ']' && !lexer->eof(lexer)) advance(lexer);
    return take(lexer, ']') && take(lexer, ']');
}

// A negation touches its operand. In an expression, `![[a]]` is an embed instead.
static bool scan_negation(TSLexer *lexer, enum Token token) {
    advance(lexer);
    lexer->mark_end(lexer);
    if (is_space(lexer->lookahead) || lexer->lookahead == '=') return false;
    return !(token == NOT && take_link(lexer)) && emit(lexer, token);
}

// Where a field may stand, `sort` opens a clause if an operand follows, as none can follow a field.
static bool sort_key_follows(TSLexer *lexer, bool clause_expected) {
    take_all(lexer, is_space);
    if (take(lexer, '!')) return lexer->lookahead != '=';
    int32_t c = lexer->lookahead;
    if (c == '(' || c == '[' || c == '{' || c == '"') return true;
    if (c == '-' || !is_name_part(c)) return false;

    Word next = take_word(lexer, is_name_part);
    if (is_one_of(next.lower, INFIX_WORDS) || find_keyword(&next, RESERVED)) return false;
    if (is_one_of(next.lower, DIRECTIONS)) return clause_expected;
    if (strcmp(next.lower, "sort") != 0) return true;
    // In `sort sort x` the second word is the keyword.
    bool spaced = take_all(lexer, is_space);
    return !spaced || lexer->eof(lexer);
}

// A reserved word is a keyword even where the parser wants an operand. That refuses it as a name,
// and lets the parser resume at the clause after an unfinished one.
static bool scan_reserved(TSLexer *lexer, enum Token token) {
    if (token == GROUP_BY) {
        if (!take(lexer, ' ')) return emit(lexer, MISPLACED_KEYWORD);
        Word by = take_word(lexer, is_name_part);
        if (strcmp(by.lower, "by") != 0) return emit(lexer, MISPLACED_KEYWORD);
        lexer->mark_end(lexer);
    }
    return emit(lexer, at_gap(lexer) ? token : MISPLACED_KEYWORD);
}

static bool scan_keyword(TSLexer *lexer, const bool *valid, const Word *word, bool after_space) {
    if (valid[DATE] && strcmp(word->text, "date") == 0) return scan_literal_name(lexer, DATE);
    if (valid[DUR] && strcmp(word->text, "dur") == 0) return scan_literal_name(lexer, DUR);
    if (valid[AS] && strcmp(word->lower, "as") == 0) return after_space && at_gap(lexer) && emit(lexer, AS);

    const Keyword *type = find_keyword(word, QUERY_TYPES);
    if (type) return valid[type->token] && (type->token == TASK || at_gap(lexer)) && emit(lexer, type->token);

    bool operand_expected = valid[NOT];
    // A clause in place of the query type is read too, so that the error is the missing type alone.
    bool clause_expected = valid[WHERE] || valid[TABLE];
    if (!operand_expected && !clause_expected) return false;
    if (strcmp(word->lower, "sort") == 0) {
        return at_gap(lexer) && (!operand_expected || sort_key_follows(lexer, clause_expected)) && emit(lexer, SORT);
    }
    const Keyword *reserved = find_keyword(word, RESERVED);
    return reserved && scan_reserved(lexer, reserved->token);
}

static bool scan_word(TSLexer *lexer, const bool *valid, bool after_space) {
    Word word = take_word(lexer, is_name_part);
    take_all(lexer, is_name_part);
    lexer->mark_end(lexer);
    if (scan_keyword(lexer, valid, &word, after_space)) return true;

    // The generated lexer would skip a stray word letter by letter, and find `or` in `colour`.
    bool recovering = valid[MISPLACED_KEYWORD];
    if (!recovering || is_one_of(word.lower, INFIX_WORDS) || is_one_of(word.lower, DIRECTIONS)) return false;
    return emit(lexer, STRAY_WORD);
}

// A string may span lines, so one that never closes would hide all that follows. End it with its line.
static bool scan_unclosed_string(TSLexer *lexer) {
    advance(lexer);
    bool marked = false;
    for (bool escaped = false; !lexer->eof(lexer); advance(lexer)) {
        if (lexer->lookahead == '"' && !escaped) return false;
        if (lexer->lookahead == '\n' && !marked) {
            lexer->mark_end(lexer);
            marked = true;
        }
        escaped = !escaped && lexer->lookahead == '\\';
    }
    return emit(lexer, UNCLOSED_STRING);
}

bool tree_sitter_dataview_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    (void)payload;
    bool after_space = is_space(lexer->lookahead);
    while (is_space(lexer->lookahead)) lexer->advance(lexer, true);

    bool recovering = valid[MISPLACED_KEYWORD];
    if (recovering) {
        if (lexer->lookahead == '"') return scan_unclosed_string(lexer);
    } else {
        if (valid[DATE_VALUE]) return take_date(lexer) && emit(lexer, DATE_VALUE);
        if (valid[DURATION_VALUE]) return take_duration(lexer, true) && emit(lexer, DURATION_VALUE);
        if (valid[SOURCE_NOT] && lexer->lookahead == '!') return scan_negation(lexer, SOURCE_NOT);
        if (valid[SOURCE_MINUS] && lexer->lookahead == '-') return scan_negation(lexer, SOURCE_MINUS);
    }
    if (valid[NOT] && lexer->lookahead == '!') return scan_negation(lexer, NOT);
    return is_letter(lexer->lookahead) && scan_word(lexer, valid, after_space);
}

// The scanner keeps no state.

void *tree_sitter_dataview_external_scanner_create(void) { return NULL; }

void tree_sitter_dataview_external_scanner_destroy(void *payload) { (void)payload; }

unsigned tree_sitter_dataview_external_scanner_serialize(void *payload, char *buffer) {
    (void)payload;
    (void)buffer;
    return 0;
}

void tree_sitter_dataview_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
    (void)payload;
    (void)buffer;
    (void)length;
}
