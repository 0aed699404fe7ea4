// Reads the tokens that a regular expression cannot: names that are not keywords, template text, comments.

#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

#include <string.h>

enum Token { IDENTIFIER, TAG, COMMENT, TEXT, TEMPLATE_MARKER, BRACE, DIRECTIVE_END, UNCLOSED_STRING, RECOVERING };

typedef struct {
    bool in_template;
} Scanner;

// SilverBullet reserves these everywhere but in a query's source, and ABI 14 has no reserved words.
static const char *const KEYWORDS[] = {
    "all", "and",  "as", "asc",   "by",     "desc",   "each", "false", "in",
    "limit", "not", "null", "or", "order", "render", "select", "true", "where",
};

// Longer than any keyword, so a word cut to this length is never mistaken for one.
enum { WORD_PREFIX = 7 };

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static bool accept(TSLexer *lexer, enum Token token) {
    lexer->result_symbol = token;
    return true;
}

static bool is_space(int32_t c) {
    return (c >= '\t' && c <= '\r') || c == ' ' || c == 0x85 || c == 0xA0 || c == 0x1680 ||
           (c >= 0x2000 && c <= 0x200A) || c == 0x2028 || c == 0x2029 || c == 0x202F || c == 0x205F ||
           c == 0x3000;
}

static bool is_letter(int32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

static bool continues_name(int32_t c) { return is_letter(c) || (c >= '0' && c <= '9') || c == '-' || c == '_'; }

static bool is_keyword(const char *word) {
    for (size_t i = 0; i < sizeof KEYWORDS / sizeof *KEYWORDS; i++) {
        if (strcmp(word, KEYWORDS[i]) == 0) return true;
    }
    return false;
}

static bool scan_tag(TSLexer *lexer) {
    while (continues_name(lexer->lookahead) || lexer->lookahead == '/') advance(lexer);
    return accept(lexer, TAG);
}

// A name is read even where none may stand, so that `limit1` is a fault and not `limit 1`.
static bool scan_name(TSLexer *lexer, bool expected) {
    char word[WORD_PREFIX + 1] = {0};
    for (size_t length = 0; continues_name(lexer->lookahead); advance(lexer)) {
        if (length < WORD_PREFIX) word[length++] = (char)lexer->lookahead;
    }
    bool names_block = !expected && (strcmp(word, "if") == 0 || strcmp(word, "let") == 0);
    return !names_block && !is_keyword(word) && accept(lexer, IDENTIFIER);
}

static bool scan_quoted_name(TSLexer *lexer) {
    do {
        advance(lexer);
        if (lexer->eof(lexer)) return false;
    } while (lexer->lookahead != '`');
    advance(lexer);
    return accept(lexer, IDENTIFIER);
}

// In a template, the end of the directive also ends a comment.
static bool scan_comment(TSLexer *lexer, bool in_template) {
    for (;;) {
        lexer->mark_end(lexer);
        int32_t c = lexer->lookahead;
        if (lexer->eof(lexer) || c == '\n') break;
        advance(lexer);
        if (in_template && c == '}' && lexer->lookahead == '}') break;
    }
    return accept(lexer, COMMENT);
}

// A string that is never closed is cut at its line's end, so that the lines after it keep their meaning.
static bool scan_unclosed_string(TSLexer *lexer) {
    int32_t quote = lexer->lookahead;
    bool on_first_line = true;
    for (advance(lexer); lexer->lookahead != quote; advance(lexer)) {
        if (on_first_line) lexer->mark_end(lexer);
        if (lexer->eof(lexer)) return accept(lexer, UNCLOSED_STRING);
        if (lexer->lookahead == '\n') on_first_line = false;
    }
    return false;
}

// Read even after half an expression, so that the fault ends with its directive.
static bool scan_directive_end(TSLexer *lexer) {
    advance(lexer);
    if (lexer->lookahead != '}') return false;
    advance(lexer);
    return accept(lexer, DIRECTIVE_END);
}

static bool scan_text(TSLexer *lexer) {
    bool found = false;
    for (;; found = true) {
        lexer->mark_end(lexer);
        int32_t c = lexer->lookahead;
        if (lexer->eof(lexer)) break;
        advance(lexer);
        if (c == '{' && lexer->lookahead == '{') break;
    }
    return found && accept(lexer, TEXT);
}

bool tree_sitter_silverbullet_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    Scanner *scanner = payload;
    // While it recovers from a fault, the parser offers every token.
    bool recovering = valid[RECOVERING];

    if (!recovering && valid[TEXT]) return scan_text(lexer);
    if (!recovering && valid[TEMPLATE_MARKER] && lexer->lookahead == '%') {
        scanner->in_template = true;
        advance(lexer);
        return accept(lexer, TEMPLATE_MARKER);
    }

    while (is_space(lexer->lookahead)) lexer->advance(lexer, true);
    if (lexer->lookahead == '#') return scan_comment(lexer, scanner->in_template);
    if (lexer->lookahead == '`') return scan_quoted_name(lexer);
    if (lexer->lookahead == '"' || lexer->lookahead == '\'') return scan_unclosed_string(lexer);
    if (lexer->lookahead == '}' && scanner->in_template && (recovering || !valid[BRACE])) {
        return scan_directive_end(lexer);
    }
    if (!is_letter(lexer->lookahead)) return false;
    if (!recovering && valid[TAG]) return scan_tag(lexer);
    return scan_name(lexer, !recovering && valid[IDENTIFIER]);
}

void *tree_sitter_silverbullet_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_silverbullet_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_silverbullet_external_scanner_serialize(void *payload, char *buffer) {
    buffer[0] = (char)((Scanner *)payload)->in_template;
    return 1;
}

void tree_sitter_silverbullet_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
    ((Scanner *)payload)->in_template = length > 0 && buffer[0];
}
