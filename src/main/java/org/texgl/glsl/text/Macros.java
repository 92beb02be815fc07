package org.texgl.glsl.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros that are defined, and their expansion. */
final class Macros {
    /** An object-like one has null for its parameters. */
    private record Macro(@Nullable List<String> parameters, List<Token> body) {
        String spelling() {
            StringBuilder text = new StringBuilder(String.valueOf(parameters));
            for (int i = 0; i < body.size(); i++) {
                text.append(i > 0 && body.get(i).followsSpace() ? " " : "")
                        .append(body.get(i).text());
            }
            return text.toString();
        }
    }

    private final Map<String, Macro> defined = new HashMap<>();
    private final Set<String> expanding = new HashSet<>();
    private int made;
    private int depth;

    boolean has(String name) {
        return defined.containsKey(name) || name.equals("__LINE__") || name.equals("__FILE__");
    }

    void predefine(String name, int value) {
        defined.put(name, new Macro(null, List.of(new Lexer(Integer.toString(value)).next())));
    }

    void undefine(String name) {
        defined.remove(name);
    }

    /** The rest is what follows the name in the directive. */
    void define(Token name, List<Token> rest) {
        List<String> parameters = null;
        int at = 0;
        if (!rest.isEmpty() && rest.getFirst().is("(") && !rest.getFirst().followsSpace()) {
            parameters = new ArrayList<>();
            at = readParameters(rest, parameters);
        }
        Macro macro = new Macro(parameters, List.copyOf(rest.subList(at, rest.size())));
        if (!macro.body.isEmpty()
                && (macro.body.getFirst().is("##") || macro.body.getLast().is("##"))) {
            throw name.error("`##' needs a token on each side");
        }
        for (Token token : parameters == null ? List.<Token>of() : macro.body) {
            if (token.is("#")) {
                throw token.error("GLSL has no strings for `#' to make");
            }
        }
        Macro old = defined.put(name.text(), macro);
        if (old != null && !old.spelling().equals(macro.spelling())) {
            throw name.error("macro " + name + " is already defined differently");
        }
    }

    private static int readParameters(List<Token> tokens, List<String> parameters) {
        if (tokens.size() > 1 && tokens.get(1).is(")")) {
            return 2;
        }
        for (int at = 1; at + 1 < tokens.size() && at < 2 * Limits.NESTING; at += 2) {
            Token name = tokens.get(at);
            if (!name.isName() || parameters.contains(name.text())) {
                throw name.error("expected the name of a new parameter, not " + name);
            }
            parameters.add(name.text());
            if (tokens.get(at + 1).is(")")) {
                return at + 2;
            } else if (!tokens.get(at + 1).is(",")) {
                break;
            }
        }
        throw tokens.getFirst().error("a macro's parameters are names with commas between them, and end with `)'");
    }

    List<Token> expand(List<Token> tokens) {
        if (++depth > Limits.NESTING && !tokens.isEmpty()) {
            throw tokens.getFirst().error("macro arguments nest more than " + Limits.NESTING + " deep");
        }
        Deque<Token> input = new ArrayDeque<>(tokens);
        List<Token> output = new ArrayList<>();
        while (peek(input) != null) {
            Token token = input.pop();
            Macro macro = token.kind() == Token.Kind.NAME ? defined.get(token.text()) : null;
            if (token.is("__LINE__") || token.is("__FILE__")) {
                output.add(token.replacedBy(
                        Token.Kind.NUMBER, Integer.toString(token.is("__LINE__") ? token.line() : token.string())));
            } else if (macro != null && expanding.contains(token.text())) {
                output.add(token.replacedBy(Token.Kind.SPENT_NAME, token.text()));
            } else if (macro == null || !replace(token, macro, input)) {
                output.add(token);
            }
        }
        depth--;
        return output;
    }

    /** An END token marks where the expansion of the macro that it names is over. */
    private @Nullable Token peek(Deque<Token> input) {
        while (!input.isEmpty() && input.getFirst().kind() == Token.Kind.END) {
            expanding.remove(input.pop().text());
        }
        return input.peekFirst();
    }

    private boolean replace(Token name, Macro macro, Deque<Token> input) {
        List<List<Token>> arguments = List.of();
        List<String> parameters = macro.parameters == null ? List.of() : macro.parameters;
        if (macro.parameters != null) {
            Token next = peek(input);
            if (next == null || !next.is("(")) {
                return false;
            }
            arguments = readArguments(name, input);
            boolean isEmpty = arguments.size() == 1 && arguments.getFirst().isEmpty();
            if (arguments.size() != parameters.size() && !(isEmpty && parameters.isEmpty())) {
                throw name.error(
                        "macro " + name + " takes " + parameters.size() + " arguments, not " + arguments.size());
            }
        }
        List<Token> result = substitute(name, macro.body, parameters, arguments);
        input.push(name.replacedBy(Token.Kind.END, name.text()));
        for (Token token : result.reversed()) {
            input.push(token);
        }
        expanding.add(name.text());
        return true;
    }

    private List<List<Token>> readArguments(Token name, Deque<Token> input) {
        List<List<Token>> arguments = new ArrayList<>(List.of(new ArrayList<>()));
        input.pop();
        for (int open = 1; peek(input) != null; ) {
            Token token = input.pop();
            count(name, 1);
            open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (open == 0) {
                return arguments;
            } else if (open == 1 && token.is(",")) {
                arguments.add(new ArrayList<>());
            } else {
                arguments.getLast().add(token);
            }
        }
        throw name.error("the arguments of macro " + name + " never end");
    }

    private List<Token> substitute(Token name, List<Token> body, List<String> parameters, List<List<Token>> arguments) {
        List<Token> result = new ArrayList<>();
        boolean hasLeft = false;
        for (int i = 0; i < body.size(); i++) {
            Token token = body.get(i);
            if (token.is("##")) {
                continue;
            }
            boolean joinsLast = i > 0 && body.get(i - 1).is("##");
            boolean joinsNext = i + 1 < body.size() && body.get(i + 1).is("##");
            int parameter = parameters.indexOf(token.text());
            List<Token> part = parameter < 0
                    ? List.of(name.replacedBy(token.kind(), token.text()))
                    : joinsLast || joinsNext ? arguments.get(parameter) : expand(arguments.get(parameter));
            count(name, Math.max(1, part.size()));
            boolean pastes = joinsLast && hasLeft && !part.isEmpty();
            if (pastes) {
                result.add(paste(result.removeLast(), part.getFirst()));
            }
            result.addAll(part.subList(pastes ? 1 : 0, part.size()));
            hasLeft = !part.isEmpty() || (joinsLast && hasLeft);
        }
        return result;
    }

    private void count(Token name, int tokens) {
        made += tokens;
        if (made > 2 * Limits.TOKENS) {
            throw name.error("macros expand to more than " + 2 * Limits.TOKENS + " tokens");
        }
    }

    private Token paste(Token left, Token right) {
        String text = left.text() + right.text();
        count(left, text.length() / 8);
        Token joined = text.startsWith("/*") ? left : new Lexer(text).next();
        if (!joined.is(text)) {
            throw left.error("pasting " + left + " and " + right + " makes no token");
        }
        return left.replacedBy(joined.kind(), text);
    }
}
