package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Lexer;
import org.texgl.glsl.text.Limits;
import org.texgl.glsl.text.Preprocessor;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Effects;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.StageLayout;
import org.texgl.glsl.tree.Statement;
import org.texgl.glsl.tree.Subroutine;
import org.texgl.glsl.tree.TranslationUnit;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;

/** Parses a shader's global declarations and its functions. */
public final class Parser {
    private static final Map<String, Variable.Storage> DIRECTIONS = Map.of(
            "in",
            Variable.Storage.IN_PARAMETER,
            "out",
            Variable.Storage.OUT_PARAMETER,
            "inout",
            Variable.Storage.INOUT_PARAMETER);

    final Declarations declarations;
    private final Cursor in;
    private final Scopes scopes;
    private final Expressions expressions;
    private final Set<Subroutine> prototyped = new HashSet<>();

    private Parser(Cursor in, Scopes scopes) {
        this.in = in;
        this.scopes = scopes;
        expressions = new Expressions(in, scopes);
        declarations = new Declarations(in, scopes, expressions);
    }

    /** The text has been through {@link Lexer#joinLines}. */
    public static TranslationUnit parse(Stage stage, String text, Dialect dialect, List<CompileError> warnings) {
        List<Token> tokens = Preprocessor.run(text, dialect, warnings);
        if (stage == Stage.GEOMETRY) {
            dialect.require(Feature.GEOMETRY_SHADERS, tokens.getFirst(), "a geometry shader");
        }
        Scopes scopes = new Scopes(stage, dialect);
        new Parser(new Cursor(BuiltInVariables.declarations(stage, dialect), dialect), scopes).parseAll();
        BuiltInVariables.addSpecialOnes(scopes, dialect);
        scopes.open();
        new Parser(new Cursor(tokens, dialect), scopes).parseAll();

        List<Variable> globals = scopes.globals();
        if (globals.stream()
                        .filter(variable -> variable.isAssigned
                                && stage == Stage.FRAGMENT
                                && variable.storage == Variable.Storage.OUTPUT
                                && !variable.name.startsWith("gl_FragDepth"))
                        .map(variable -> variable.isBuiltIn() ? variable.name : "")
                        .distinct()
                        .count()
                > 1) {
            throw tokens.getLast()
                    .error("a shader can write only one of gl_FragColor, gl_FragData and outputs of its own");
        }
        if (stage == Stage.FRAGMENT && dialect.has(Feature.STRICT_INTERFACES)) {
            checkOutputs(globals, dialect, tokens.getLast());
        }
        if (globals.stream().anyMatch(variable -> variable.name.equals("gl_FragCoord"))) {
            scopes.layout.putIfAbsent(StageLayout.FRAGMENT_COORDINATES, StageLayout.NOT_REDECLARED);
        }
        if (stage != Stage.FRAGMENT) {
            noteVertexMembers(scopes, Variable.Storage.INPUT, StageLayout.INPUT_VERTEX_MEMBERS);
            noteVertexMembers(scopes, Variable.Storage.OUTPUT, StageLayout.OUTPUT_VERTEX_MEMBERS);
        }
        List<Subroutine> functions = new ArrayList<>();
        for (List<Subroutine> overloads : scopes.functions.values()) {
            functions.addAll(overloads);
        }
        // What the initializers of globals call is called from main.
        functions.stream()
                .filter(function -> function.name.equals("main"))
                .forEach(main -> main.effects.called.addAll(scopes.effects.called));
        return new TranslationUnit(stage, dialect, tokens.size(), globals, functions, scopes.layout);
    }

    private static void checkOutputs(List<Variable> globals, Dialect dialect, Token end) {
        List<Variable> outputs = globals.stream()
                .filter(each -> each.storage == Variable.Storage.OUTPUT && !each.isBuiltIn())
                .toList();
        if (outputs.size() > 1 && outputs.stream().anyMatch(output -> output.location < 0)) {
            throw end.error("in GLSL ES 3.00, each of several outputs needs `layout(location = N)'");
        } else if (dialect.isInvariant) {
            throw end.error("in GLSL ES 3.00, only a vertex shader can have `#pragma STDGL invariant(all)'");
        }
    }

    private static void noteVertexMembers(Scopes scopes, Variable.Storage storage, StageLayout part) {
        if (scopes.perVertex(storage).values().stream().anyMatch(member -> member.isUsed)) {
            scopes.layout.putIfAbsent(part, StageLayout.NOT_REDECLARED);
        }
    }

    private void parseAll() {
        while (in.peek().kind() != Token.Kind.END) {
            if (!in.accept(";")) {
                declaration();
            }
        }
    }

    Statement declaration() {
        if (declarations.acceptQualification()) {
            return Statement.NOTHING;
        }
        Qualifiers qualifiers = new Qualifiers(in);
        if (declarations.interfaces.accept(qualifiers)) {
            return Statement.NOTHING;
        }
        Declarations.Start start = declarations.start(qualifiers);
        if (!in.peek(1).is("(")) {
            return declarations.variables(start);
        }
        function(start);
        return Statement.NOTHING;
    }

    private void function(Declarations.Start start) {
        Token name = in.name();
        Type result = Types.limited(name, start.type());
        boolean isGlobal = scopes.isGlobal();
        String precision = expressions.types.checkPrecision(name, result, start.qualifiers().precision);
        if (start.qualifiers().areGiven()
                || result.holds(Basic.Kind.SAMPLER)
                || (result != Basic.VOID && result.size() == 0)
                || (result.holdsArray() && !in.dialect.has(Feature.ARRAYS_IN_STRUCTURE_VALUES))) {
            throw name.error("a function's result cannot be qualified, a sampler, or an array of no size");
        }
        scopes.requireFree(name);
        scopes.requireNoBlock(name);
        Object other = scopes.findHere(name.text());
        if (other != null && (!in.dialect.has(Feature.SHARED_NAMES) || other instanceof Type)) {
            throw name.error(name + " is already declared");
        }
        scopes.open();
        Subroutine declared = new Subroutine(name.text(), result, parameters());
        declared.precision = start.qualifiers().precision.isEmpty() ? "" : precision;
        boolean defines = in.peek().is("{");
        if (!isGlobal && (defines || !in.dialect.has(Feature.LOCAL_PROTOTYPES))) {
            throw name.error("a function cannot be declared inside another");
        }
        Subroutine function = enter(name, declared, defines);
        if (defines) {
            function.parameters = declared.parameters;
            define(name, function);
        } else {
            in.expect(";");
        }
        scopes.close();
    }

    private List<Variable> parameters() {
        in.expect("(");
        List<Variable> parameters = new ArrayList<>();
        if (!(in.peek(1).is(")") && in.accept("void")) && !in.peek().is(")")) {
            do {
                parameters.add(parameter());
            } while (in.accept(","));
        }
        in.expect(")");
        return parameters;
    }

    private Variable parameter() {
        Token place = in.peek();
        boolean isLax = in.dialect.has(Feature.ANY_QUALIFIER_ORDER);
        boolean isConst = false;
        String direction = "";
        String precision = "";
        do {
            isConst = isConst || in.accept("const");
            direction = direction.isEmpty() && DIRECTIONS.containsKey(in.peek().text())
                    ? in.next().text()
                    : direction;
            precision = precision.isEmpty() ? expressions.types.precision() : precision;
        } while (isLax
                && ((!isConst && in.peek().is("const"))
                        || (direction.isEmpty()
                                && DIRECTIONS.containsKey(in.peek().text()))));
        Variable.Storage storage = DIRECTIONS.getOrDefault(direction, Variable.Storage.IN_PARAMETER);
        Type element = expressions.types.type();
        Token name = in.isAtName() ? in.next() : null;
        Variable parameter = new Variable(
                name == null ? "" : name.text(), Types.limited(place, expressions.types.withArray(element)), storage);
        parameter.isConst = isConst;
        expressions.types.checkPrecision(place, parameter.type, precision);
        if (parameter.type.size() == 0) {
            throw place.error("a parameter cannot be void, or an array of no size");
        } else if (parameter.passesOut() && (isConst || element.holds(Basic.Kind.SAMPLER))) {
            throw place.error("a const or a sampler cannot be passed out");
        } else if (parameter.passesOut() && parameter.type instanceof Type.Array) {
            in.dialect.require(Feature.ARRAY_TYPES, place, "passing an array out");
        }
        if (name != null) {
            scopes.declare(name, parameter);
        }
        return parameter;
    }

    /** Returns the first declaration that has these parameter types. */
    private Subroutine enter(Token name, Subroutine declared, boolean defines) {
        if (name.is("main") && (declared.result != Basic.VOID || !declared.parameters.isEmpty())) {
            throw name.error("main must be `void main()'");
        }
        if (!in.dialect.has(Feature.REDEFINED_BUILT_INS)
                && expressions.calls.builtIn(name.text()).stream()
                        .anyMatch(other -> !in.dialect.has(Feature.OVERLOADED_BUILT_INS)
                                || other.parameterTypes().equals(declared.parameterTypes()))) {
            throw name.error("the built-in function " + name + " cannot be redefined in this version");
        }
        List<Subroutine> overloads = scopes.functions.computeIfAbsent(name.text(), _ -> new ArrayList<>());
        Subroutine function = overloads.stream()
                .filter(other -> other.parameterTypes().equals(declared.parameterTypes()))
                .findFirst()
                .orElse(declared);
        if (function.equals(declared) && overloads.add(function) && overloads.size() > Limits.NESTING) {
            throw name.error(name + " has more than " + Limits.NESTING + " overloads");
        }
        boolean agrees = function.result.equals(declared.result) && function.precision.equals(declared.precision);
        for (int i = 0; i < declared.parameters.size(); i++) {
            agrees &= function.parameters.get(i).storage == declared.parameters.get(i).storage
                    && function.parameters.get(i).isConst == declared.parameters.get(i).isConst;
        }
        if (!agrees) {
            throw name.error(declared + " was declared with another result or other qualifiers");
        } else if (defines
                ? function.body != null
                : !prototyped.add(function) && !in.dialect.has(Feature.REPEATED_PROTOTYPES)) {
            throw name.error(declared + " is already " + (defines ? "defined" : "declared"));
        }
        return function;
    }

    private void define(Token name, Subroutine function) {
        if (function.parameters.stream().anyMatch(parameter -> parameter.name.isEmpty())) {
            throw name.error("each parameter of a definition needs a name");
        }
        Effects outer = scopes.effects;
        scopes.effects = function.effects;

        if (in.dialect.has(Feature.BODY_SCOPES)) {
            scopes.open();
        }
        function.body = new Statements(in, scopes, expressions, this, function).compound();
        if (in.dialect.has(Feature.BODY_SCOPES)) {
            scopes.close();
        }
        scopes.effects = outer;
        if (function.result != Basic.VOID && !function.effects.returns) {
            throw name.error(function + " has no return statement");
        }
    }
}
