// Reads every token of both search syntaxes.
//
// Only a quote or a slash that is never closed makes it read far ahead in vain. No such character can
// follow that one, so it happens at most once for each and scanning stays linear.

#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

#include <string.h>

enum Token {
    SEARCH_MARKER,
    WORD,
    WORD_TAIL,
    PHRASE,
    REGEX,
    NULL_VALUE,
    FIELD_NAME,
    COLON,
    FINAL_COLON,
    MINUS,
    TILDE,
    AND,
    OR,
    FINAL_OPERATOR,
    OPEN_PARENTHESIS,
    CLOSE_PARENTHESIS,
    OPEN_BRACKET,
    CLOSE_BRACKET,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    DANGLING_OPERATOR,
    UNFINISHED_REGEX,
    UNOPENED_PARENTHESIS,
    UNCLOSED_PARENTHESIS,
    UNCLOSED_BRACKET,
};

// Where the next token stands. The first three are Obsidian's syntax, the last two Raycast's.
enum Place { OBSIDIAN, PROPERTY_NAME, PROPERTY_VALUE, SEARCH, SEARCH_VALUE };

// What lasts from token to token.
typedef struct {
    uint32_t place;
    uint32_t open_groups;
} State;

// One more than the longest word with a meaning, `ignore-case`.
enum { WORD_PREFIX = 12 };

// `⌕`, which selects Raycast's syntax.
enum { MARKER = 0x2315 };

// For `take_word`: no character has this value.
enum { NO_DELIMITER = -2 };

// The reading of one token.
typedef struct {
    State *state;
    TSLexer *lexer;
    const bool *valid;
    // The token's first characters, with `?` for each one outside printable ASCII.
    char prefix[WORD_PREFIX + 1];
    size_t length;
    // Parentheses opened inside this token and not yet closed.
    size_t nesting;
} Scan;

static const char *const CASE_OPERATORS[] = {"match-case", "ignore-case", NULL};
static const char *const SCOPE_OPERATORS[] = {
    "file", "path", "content", "tag", "line", "block", "section", "task", "task-todo", "task-done", NULL,
};

static int32_t peek(const Scan *scan) { return scan->lexer->lookahead; }

static bool at_end(const Scan *scan) { return scan->lexer->eof(scan->lexer); }

static void mark_end(Scan *scan) { scan->lexer->mark_end(scan->lexer); }

static void look_past(Scan *scan) { scan->lexer->advance(scan->lexer, false); }

static void take(Scan *scan) {
    int32_t c = peek(scan);
    if (scan->length < WORD_PREFIX) scan->prefix[scan->length++] = c > ' ' && c <= '~' ? (char)c : '?';
    look_past(scan);
}

static bool accept(Scan *scan, enum Token token) {
    scan->lexer->result_symbol = token;
    return true;
}

static bool take_as(Scan *scan, enum Token token) {
    take(scan);
    mark_end(scan);
    return accept(scan, token);
}

static bool in_search(const Scan *scan) { return scan->state->place >= SEARCH; }

static bool in_property(const Scan *scan) {
    return scan->state->place == PROPERTY_NAME || scan->state->place == PROPERTY_VALUE;
}

static bool at_space(const Scan *scan) {
    int32_t c = peek(scan);
    return (c >= '\t' && c <= '\r') || c == ' ' || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) ||
           c == 0x2028 || c == 0x2029 || c == 0x202F || c == 0x205F || c == 0x3000 || c == 0xFEFF;
}

static bool at_gap(const Scan *scan) { return at_end(scan) || at_space(scan); }

static bool at_query_end(const Scan *scan) {
    return at_end(scan) || peek(scan) == ')' || (in_property(scan) && peek(scan) == ']') ||
           (scan->state->place == PROPERTY_NAME && peek(scan) == ':');
}

static bool at_word_end(const Scan *scan) {
    // A value runs to the next space, but for a `)` that closes a group.
    if (scan->state->place == SEARCH_VALUE) {
        return at_gap(scan) || (peek(scan) == ')' && scan->state->open_groups > 0 && scan->nesting == 0);
    }
    return at_space(scan) || at_query_end(scan) || peek(scan) == '(' ||
           (scan->state->place == OBSIDIAN && peek(scan) == '[');
}

static void look_past_spaces(Scan *scan) {
    while (at_space(scan)) look_past(scan);
}

static bool spells(const Scan *scan, const char *lower_case) {
    if (scan->length != strlen(lower_case)) return false;
    for (size_t i = 0; i < scan->length; i++) {
        char c = scan->prefix[i];
        if ((c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c) != lower_case[i]) return false;
    }
    return true;
}

static bool spells_any(const Scan *scan, const char *const *names) {
    while (*names && !spells(scan, *names)) names++;
    return *names != NULL;
}

static bool names_field(const Scan *scan) {
    if (!scan->valid[FIELD_NAME] || scan->length == 0) return false;
    if (scan->state->place == SEARCH) return strchr(":\"/", scan->prefix[0]) == NULL;
    if (scan->state->place == PROPERTY_VALUE) return spells_any(scan, CASE_OPERATORS);
    return scan->state->place == OBSIDIAN &&
           (spells_any(scan, CASE_OPERATORS) || spells_any(scan, SCOPE_OPERATORS));
}

// Takes one character, or an escaped quote, slash or backslash.
static void take_character(Scan *scan) {
    int32_t c = peek(scan);
    take(scan);
    if (c == '\\' && (peek(scan) == '"' || peek(scan) == '/' || peek(scan) == '\\')) take(scan);
    if (c == '(') scan->nesting++;
    if (c == ')' && scan->nesting > 0) scan->nesting--;
}

// How a run of a word's characters ended.
enum Ending { PLAIN, BEFORE_COLON, BEFORE_TILDE };

// Takes the rest of a word, up to `delimiter` at most, and ends the token there.
static enum Ending take_word(Scan *scan, int32_t delimiter) {
    for (;;) {
        mark_end(scan);
        int32_t c = peek(scan);
        if (c == delimiter || at_word_end(scan)) return PLAIN;
        if (c == ':' && names_field(scan)) return BEFORE_COLON;
        take_character(scan);
        if (c == '~' && in_search(scan) && at_word_end(scan)) return BEFORE_TILDE;
    }
}

// Takes a quote or slash and all up to its partner, and says whether there was one. If not, the token
// ends where a word would.
static bool take_delimited(Scan *scan) {
    int32_t delimiter = peek(scan);
    take(scan);
    take_word(scan, delimiter);
    while (peek(scan) != delimiter) {
        if (at_end(scan)) return false;
        take_character(scan);
    }
    take(scan);
    mark_end(scan);
    scan->nesting = 0;
    return true;
}

static bool scan_phrase(Scan *scan, bool touches_previous) {
    if (take_delimited(scan)) return accept(scan, PHRASE);
    return accept(scan, touches_previous && scan->valid[WORD_TAIL] ? WORD_TAIL : WORD);
}

// Raycast reads whatever touches the closing slash as flags; Obsidian has none.
static bool scan_regex(Scan *scan) {
    if (!take_delimited(scan)) return accept(scan, UNFINISHED_REGEX);
    while (in_search(scan) && !at_word_end(scan)) take_character(scan);
    mark_end(scan);
    return accept(scan, REGEX);
}

static bool accept_operator(Scan *scan, enum Token token) {
    if (!scan->valid[token]) return accept(scan, scan->valid[DANGLING_OPERATOR] ? DANGLING_OPERATOR : WORD);
    look_past_spaces(scan);
    if (at_end(scan) && scan->valid[FINAL_OPERATOR]) return accept(scan, FINAL_OPERATOR);
    return accept(scan, at_query_end(scan) ? DANGLING_OPERATOR : token);
}

// A word, which may turn out to be a field's name or a keyword.
static bool scan_word(Scan *scan) {
    take_character(scan);
    enum Ending ending = take_word(scan, scan->state->place == SEARCH_VALUE ? NO_DELIMITER : '"');
    if (ending != PLAIN) return accept(scan, ending == BEFORE_COLON ? FIELD_NAME : WORD);
    if (in_search(scan) && spells(scan, "and")) return accept_operator(scan, AND);
    if (in_search(scan) ? spells(scan, "or") : strcmp(scan->prefix, "OR") == 0) return accept_operator(scan, OR);
    bool is_null = scan->state->place == PROPERTY_VALUE && scan->valid[NULL_VALUE] && spells(scan, "null");
    return accept(scan, is_null ? NULL_VALUE : WORD);
}

static bool scan_minus(Scan *scan) {
    take_as(scan, MINUS);
    return !(at_gap(scan) || at_query_end(scan)) || accept(scan, WORD);
}

// A tilde that is no suffix and starts a term is a word of its own, as it is in Raycast.
static bool scan_tilde(Scan *scan, bool touches_previous) {
    take_as(scan, WORD);
    return !(touches_previous && scan->valid[TILDE] && at_word_end(scan)) || accept(scan, TILDE);
}

static bool scan_comparison(Scan *scan) {
    bool less = peek(scan) == '<';
    take_as(scan, less ? LESS : GREATER);
    if (peek(scan) == '=') take_as(scan, less ? LESS_OR_EQUAL : GREATER_OR_EQUAL);
    look_past_spaces(scan);
    return !at_query_end(scan) || accept(scan, WORD);
}

// Looks past an `OR` that stands as a word of its own, and says whether there was one.
static bool look_past_or(Scan *scan) {
    for (const char *letter = "OR"; *letter; letter++) {
        if (peek(scan) != *letter) return false;
        look_past(scan);
    }
    return at_word_end(scan);
}

// The colon after a field's name. Only Obsidian lets spaces stand between it and the value.
static bool scan_field_colon(Scan *scan) {
    take_as(scan, COLON);
    if (in_search(scan)) {
        scan->state->place = SEARCH_VALUE;
        if (!at_word_end(scan)) return true;
        scan->state->place = SEARCH;
        return accept(scan, FINAL_COLON);
    }
    bool spaced = at_space(scan);
    look_past_spaces(scan);
    return !(at_query_end(scan) || (spaced && look_past_or(scan))) || accept(scan, FINAL_COLON);
}

// Takes the rest of a `[[link]]` after its first bracket, if that is what follows.
static bool take_link(Scan *scan) {
    if (peek(scan) != '[') return false;
    do {
        take(scan);
    } while (!at_end(scan) && peek(scan) != '[' && peek(scan) != ']');
    for (int brackets = 0; brackets < 2; brackets++) {
        if (peek(scan) != ']') return false;
        take(scan);
    }
    mark_end(scan);
    return true;
}

// Properties do not nest, so two opening brackets can only mean a link, to be found as it is written.
static bool scan_bracket(Scan *scan) {
    take_as(scan, WORD);
    if (take_link(scan) || in_property(scan)) return true;
    scan->state->place = PROPERTY_NAME;
    return accept(scan, OPEN_BRACKET);
}

// What ends the innermost group or property, or is a fault because it ends nothing.
static bool scan_query_end(Scan *scan) {
    State *state = scan->state;
    mark_end(scan);
    if (peek(scan) == ')' && !scan->valid[CLOSE_PARENTHESIS]) return take_as(scan, UNOPENED_PARENTHESIS);
    if (scan->valid[UNCLOSED_PARENTHESIS]) {
        state->open_groups--;
        return peek(scan) == ')' ? take_as(scan, CLOSE_PARENTHESIS) : accept(scan, UNCLOSED_PARENTHESIS);
    }
    if (!in_property(scan)) return false;
    state->place = peek(scan) == ':' ? PROPERTY_VALUE : OBSIDIAN;
    if (at_end(scan)) return accept(scan, UNCLOSED_BRACKET);
    return take_as(scan, peek(scan) == ':' ? COLON : CLOSE_BRACKET);
}

static bool scan_term(Scan *scan, bool touches_previous) {
    int32_t c = peek(scan);
    if (c == '"') return scan_phrase(scan, touches_previous);
    // After a comparison's operator, only a word or a phrase may stand.
    if (!scan->valid[REGEX]) return scan_word(scan);
    if (c == '/') return scan_regex(scan);
    if (c == '(') {
        scan->state->open_groups++;
        return take_as(scan, OPEN_PARENTHESIS);
    }
    if (scan->state->place == SEARCH_VALUE) return scan_word(scan);
    if (c == '-') return scan_minus(scan);
    if (c == '~' && in_search(scan)) return scan_tilde(scan, touches_previous);
    if (c == '[' && !in_search(scan)) return scan_bracket(scan);
    if ((c == '<' || c == '>') && scan->state->place == PROPERTY_VALUE) return scan_comparison(scan);
    return scan_word(scan);
}

bool tree_sitter_note_search_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    State *state = payload;
    Scan scan = {.state = state, .lexer = lexer, .valid = valid};

    // Both are offered at once only in error recovery, which no text calls for.
    if (valid[SEARCH_MARKER] && valid[FINAL_COLON]) return false;
    if (valid[SEARCH_MARKER] && peek(&scan) == MARKER) {
        state->place = SEARCH;
        return take_as(&scan, SEARCH_MARKER);
    }
    if (valid[FINAL_COLON]) return scan_field_colon(&scan);
    if (state->place == SEARCH_VALUE) {
        bool found = scan_term(&scan, false);
        state->place = SEARCH;
        return found;
    }

    bool touches_previous = !at_space(&scan);
    while (at_space(&scan)) lexer->advance(lexer, true);
    return at_query_end(&scan) ? scan_query_end(&scan) : scan_term(&scan, touches_previous);
}

void *tree_sitter_note_search_external_scanner_create(void) { return ts_calloc(1, sizeof(State)); }

void tree_sitter_note_search_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_note_search_external_scanner_serialize(void *payload, char *buffer) {
    memcpy(buffer, payload, sizeof(State));
    return sizeof(State);
}

void tree_sitter_note_search_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
    *(State *)payload = (State){.place = OBSIDIAN};
    if (length == sizeof(State)) memcpy(payload, buffer, length);
}
