package org.texgl.glsl.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Carries out a shader's directives, and expands its macros (GLSL 1.20, section 3.3). */
public final class Preprocessor {
    private static final List<String> DIRECTIVES = List.of(
            "define",
            "undef",
            "if",
            "ifdef",
            "ifndef",
            "else",
            "elif",
            "endif",
            "error",
            "pragma",
            "extension",
            "version",
            "line");
    private static final List<String> BEHAVIOURS = List.of("require", "enable", "warn", "disable");

    /** An #if that has not ended. */
    private static final class Group {
        final Token start;
        boolean isTaken;
        boolean isSettled;
        boolean hasElse;

        Group(Token start) {
            this.start = start;
        }
    }

    private final Lexer lexer;
    private final Dialect dialect;
    private final List<CompileError> warnings;
    private final Macros macros = new Macros();
    private final Deque<Group> groups = new ArrayDeque<>();
    private final List<Token> output = new ArrayList<>();

    /** The text since the last directive. A macro's arguments may span its lines. */
    private final List<Token> waiting = new ArrayList<>();

    private boolean hasBegun;
    private int openBraces;

    private Preprocessor(String text, Dialect dialect, List<CompileError> warnings) {
        lexer = new Lexer(text);
        this.dialect = dialect;
        this.warnings = warnings;
    }

    /** Fills in the dialect, and returns tokens of which the last is the END. */
    public static List<Token> run(String text, Dialect dialect, List<CompileError> warnings) {
        return new Preprocessor(text, dialect, warnings).readAll();
    }

    private List<Token> readAll() {
        Token end;
        do {
            List<Token> line = new ArrayList<>();
            for (end = lexer.next();
                    end.kind() != Token.Kind.LINE_END && end.kind() != Token.Kind.END;
                    end = lexer.next()) {
                line.add(end);
            }
            if (!line.isEmpty()) {
                take(line);
            }
        } while (end.kind() != Token.Kind.END);
        if (!groups.isEmpty()) {
            throw groups.getFirst()
                    .start
                    .error("this #" + groups.getFirst().start.text() + " has no #endif");
        }
        expandWaiting();
        output.add(end);
        return output;
    }

    private void expandWaiting() {
        for (Token token : macros.expand(waiting)) {
            openBraces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            if (endsNumber(token)) {
                output.add(output.getLast()
                        .replacedBy(Token.Kind.NUMBER, output.removeLast().text() + token.text()));
            } else if (token.is("int")
                    && !output.isEmpty()
                    && output.getLast().is("unsigned")
                    && dialect.has(Feature.UNSIGNED_INT)) {
                output.add(output.removeLast().replacedBy(Token.Kind.NAME, "uint"));
            } else {
                output.add(token);
            }
        }
        waiting.clear();
    }

    /** Mesa reads what macros give as text, so programs write TAPS.0 to make a float of a macro's digits. */
    private boolean endsNumber(Token token) {
        return token.text().startsWith(".")
                && !token.followsSpace()
                && !output.isEmpty()
                && output.getLast().kind() == Token.Kind.NUMBER
                && !output.getLast().text().contains(".");
    }

    private boolean isSkipping() {
        return !groups.isEmpty() && !groups.getFirst().isTaken;
    }

    private void take(List<Token> line) {
        boolean isDirective = line.getFirst().is("#");
        if (!hasBegun) {
            boolean isVersion = isDirective && line.size() > 1 && line.get(1).is("version");
            begin(isVersion ? line : List.of());
            if (isVersion) {
                return;
            }
        }
        if (!isDirective) {
            waiting.addAll(isSkipping() ? List.of() : line);
        } else if (line.size() > 1 && !branch(line.get(1), line.subList(2, line.size())) && !isSkipping()) {
            expandWaiting();
            obey(line.get(1), line.subList(2, line.size()));
        }
    }

    private void begin(List<Token> line) {
        hasBegun = true;
        if (!line.isEmpty()) {
            dialect.choose(line.get(1), line.subList(2, line.size()));
        }
        if (dialect.has(Feature.PRECISIONS)) {
            macros.predefine("GL_FRAGMENT_PRECISION_HIGH", 1);
        }
        if (dialect.has(Feature.PROFILES)) {
            macros.predefine(dialect.has(Feature.FIXED_FUNCTION) ? "GL_compatibility_profile" : "GL_core_profile", 1);
        }
        macros.predefine("__VERSION__", dialect.version());
        if (dialect.isEs()) {
            macros.predefine("GL_ES", 1);
        }
        for (String name : dialect.extensions()) {
            macros.predefine(name, 1);
        }
    }

    /** Returns whether the directive is a conditional one. */
    private boolean branch(Token directive, List<Token> rest) {
        boolean opens = directive.is("if") || directive.is("ifdef") || directive.is("ifndef");
        if (opens) {
            Group group = new Group(directive);
            group.isSettled = isSkipping();
            groups.push(group);
        } else if (!directive.is("elif") && !directive.is("else") && !directive.is("endif")) {
            return false;
        } else if (groups.isEmpty() || (groups.getFirst().hasElse && !directive.is("endif"))) {
            throw directive.error(
                    "this #" + directive.text() + (groups.isEmpty() ? " has no #if" : " comes after #else"));
        }
        Group group = directive.is("endif") ? groups.pop() : groups.getFirst();
        group.hasElse = directive.is("else");
        if (group.hasElse || directive.is("endif")) {
            requireNoMore(rest, 0);
        }
        group.isTaken = !group.isSettled && (group.hasElse || directive.is("endif") || holds(directive, rest));
        group.isSettled |= group.isTaken;
        return true;
    }

    private static void requireNoMore(List<Token> rest, int used) {
        if (rest.size() > used) {
            throw rest.get(used).error("unexpected " + rest.get(used) + " after the directive");
        }
    }

    private boolean holds(Token directive, List<Token> rest) {
        if (directive.is("ifdef") || directive.is("ifndef")) {
            requireNoMore(rest, 1);
            return macros.has(name(directive, rest).text()) == directive.is("ifdef");
        }
        return new Condition(directive, answerDefined(macros.expand(answerDefined(rest))), dialect).last() != 0;
    }

    private List<Token> answerDefined(List<Token> tokens) {
        List<Token> answered = new ArrayList<>();
        for (int at = 0; at < tokens.size(); ) {
            Token token = tokens.get(at++);
            if (token.is("defined")) {
                boolean hasBrackets = at + 2 < tokens.size()
                        && tokens.get(at).is("(")
                        && tokens.get(at + 2).is(")");
                Token name = name(token, tokens.subList(at + (hasBrackets ? 1 : 0), tokens.size()));
                at += hasBrackets ? 3 : 1;
                token = token.replacedBy(Token.Kind.NUMBER, macros.has(name.text()) ? "1" : "0");
            }
            answered.add(token);
        }
        return answered;
    }

    private static Token name(Token directive, List<Token> rest) {
        if (rest.isEmpty() || !rest.getFirst().isName()) {
            throw directive.error(directive + " needs a name after it");
        }
        return rest.getFirst();
    }

    private void obey(Token directive, List<Token> rest) {
        switch (directive.text()) {
            case "define" -> {
                if (rest.stream().anyMatch(token -> token.is("##"))) {
                    dialect.require(Feature.TOKEN_PASTING, directive, "`##'");
                }
                macros.define(changeable(name(directive, rest)), rest.subList(1, rest.size()));
            }
            case "undef" -> {
                requireNoMore(rest, 1);
                Token name = name(directive, rest);
                boolean isTolerated = name.is("__VERSION__")
                        || (name.text().startsWith("GL_") && !name.text().endsWith("_profile"));
                macros.undefine((dialect.has(Feature.LAX_MACROS) && isTolerated ? name : changeable(name)).text());
            }
            case "error" -> throw directive.error("#error" + spell(rest, " "));
            case "pragma" -> pragma(directive, spell(rest, ""));
            case "extension" -> extend(directive, rest);
            case "line" -> {
                Condition numbers = new Condition(directive, macros.expand(rest), dialect);

                lexer.line = (int) numbers.next() + (dialect.has(Feature.NEXT_LINE_NUMBERS) ? 0 : 1);
                lexer.string = numbers.hasMore() ? (int) numbers.last() : lexer.string;
            }
            case "version" -> throw directive.error("#version must come before anything else");
            default ->
                throw directive.error(
                        directive + " is not a directive" + Spelling.suggest(directive.text(), DIRECTIVES));
        }
    }

    private void pragma(Token directive, String text) {
        if (openBraces > 0 && text.matches("(debug|optimize)\\((on|off)\\)|STDGLinvariant\\(all\\)")) {
            throw directive.error("this #pragma is only allowed outside functions");
        }
        dialect.isInvariant |= dialect.has(Feature.INVARIANCE) && text.equals("STDGLinvariant(all)");
    }

    private static String spell(List<Token> tokens, String separator) {
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            text.append(separator).append(token.text());
        }
        return text.toString();
    }

    private static Token changeable(Token name) {
        if (name.text().startsWith("GL_")
                || List.of("defined", "__LINE__", "__FILE__", "__VERSION__").contains(name.text())) {
            throw name.error("the macro name " + name + " is reserved");
        }
        return name;
    }

    private void extend(Token directive, List<Token> rest) {
        if (!output.isEmpty()) {
            dialect.require(Feature.LATE_EXTENSIONS, directive, "an #extension after the first declaration");
        }
        if (rest.size() != 3
                || !rest.get(1).is(":")
                || !BEHAVIOURS.contains(rest.get(2).text())) {
            throw directive.error("expected `#extension NAME : BEHAVIOUR', with one of " + BEHAVIOURS);
        }
        Token name = name(directive, rest);
        Token behaviour = rest.get(2);
        if (name.is("all") && (behaviour.is("require") || behaviour.is("enable"))) {
            throw behaviour.error("`all' takes only `warn' or `disable'");
        }
        if (!name.is("all") && !dialect.offers(name.text())) {
            CompileError missing = name.error(
                    "extension " + name + " is not supported" + Spelling.suggest(name.text(), dialect.extensions()));
            if (behaviour.is("require")) {
                throw missing;
            }
            warnings.add(missing);
        }
        for (String extension : name.is("all") ? dialect.extensions() : List.of(name.text())) {
            dialect.enable(extension, !behaviour.is("disable"));
        }
    }
}
