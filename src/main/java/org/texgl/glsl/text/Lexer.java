package org.texgl.glsl.text;

import java.util.List;

/** Cuts text into tokens, and drops its comments. */
public final class Lexer {
    private static final List<String> LONG_SIGNS = List.of(
            "<<=", ">>=", "++", "--", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=", "*=", "/=", "%=", "&=",
            "|=", "^=", "<<", ">>", "##");

    private final String text;
    private int at;
    private int count;

    /** Where the next token is said to be. */
    int string;

    int line = 1;

    /** The text must have been through {@link #joinLines}. */
    Lexer(String text) {
        this.text = text;
    }

    /** Ends each line with one line feed, and joins those that end in a backslash. Later lines keep their numbers. */
    public static String joinLines(String source) {
        String plain = source.replace("\r\n", "\n").replace('\r', '\n');
        StringBuilder joined = new StringBuilder(plain.length());
        int owed = 0;
        for (int i = plain.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0; i < plain.length(); i++) {
            char letter = plain.charAt(i);
            if (letter == '\\' && plain.startsWith("\n", i + 1)) {
                owed++;
                i++;
            } else if (letter == '\n') {
                joined.repeat('\n', owed + 1);
                owed = 0;
            } else {
                joined.append(letter);
            }
        }
        return joined.toString();
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    private static boolean isInName(char letter) {
        return isDigit(letter) || letter == '_' || ((letter | ' ') >= 'a' && (letter | ' ') <= 'z');
    }

    Token next() {
        int before = at;
        skipSpace();
        int start = at;
        Token.Kind kind = scan();
        Token token = new Token(kind, text.substring(start, at), start, string, line, start > before);
        if (kind == Token.Kind.LINE_END) {
            line++;
        } else if (++count > Limits.TOKENS) {
            throw token.error("the shader has more than " + Limits.TOKENS + " tokens");
        }
        return token;
    }

    private void skipSpace() {
        while (true) {
            if (" \t\f\u000B".indexOf(peek(0)) >= 0) {
                at++;
            } else if (text.startsWith("//", at)) {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else if (text.startsWith("/*", at)) {
                skipComment();
            } else {
                return;
            }
        }
    }

    private void skipComment() {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
            throw new Token(Token.Kind.SIGN, "/*", at, string, line, false).error("this comment never ends");
        }
        for (; at < end + 2; at++) {
            line += peek(0) == '\n' ? 1 : 0;
        }
    }

    private Token.Kind scan() {
        if (at == text.length()) {
            return Token.Kind.END;
        }
        if (isDigit(peek(0)) || (peek(0) == '.' && isDigit(peek(1)))) {
            boolean isHexadecimal = (peek(1) | ' ') == 'x';
            while (isInName(peek(0)) || peek(0) == '.') {
                at += !isHexadecimal && (peek(0) | ' ') == 'e' && (peek(1) == '+' || peek(1) == '-') ? 2 : 1;
            }
            return Token.Kind.NUMBER;
        }
        if (isInName(peek(0))) {
            while (isInName(peek(0))) {
                at++;
            }
            return Token.Kind.NAME;
        }
        for (String sign : LONG_SIGNS) {
            if (text.startsWith(sign, at)) {
                at += sign.length();
                return Token.Kind.SIGN;
            }
        }
        return text.charAt(at++) == '\n' ? Token.Kind.LINE_END : Token.Kind.SIGN;
    }

    public static boolean isUnsigned(Token number) {
        return number.text().endsWith("u") || number.text().endsWith("U");
    }

    /** The value of a decimal, octal or hexadecimal integer. */
    public static long integer(Token token) {
        String digits =
                isUnsigned(token) ? token.text().substring(0, token.text().length() - 1) : token.text();
        int radix = digits.startsWith("0x") || digits.startsWith("0X") ? 16 : digits.startsWith("0") ? 8 : 10;
        try {
            return Long.parseUnsignedLong(radix == 16 ? digits.substring(2) : digits, radix);
        } catch (NumberFormatException e) {
            throw token.error(token + " is not a number");
        }
    }
}
