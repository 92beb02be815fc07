package org.texgl.glsl.parse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.Varying;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.InterfaceBlock;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.StageLayout;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;
import org.texgl.transform.GeometryProgram;

/** Parses blocks, and the layouts of whole stages (GLSL 3.30, sections 4.3.7 and 4.3.8). */
final class Interfaces {
    static final String PER_VERTEX = "gl_PerVertex";

    private final Cursor in;
    private final Scopes scopes;
    private final Types types;
    private final Set<String> declared = new HashSet<>();
    private String packing = "shared";
    private boolean isRowMajor;

    Interfaces(Cursor in, Scopes scopes, Types types) {
        this.in = in;
        this.scopes = scopes;
        this.types = types;
    }

    /** Parses what follows some qualifiers, if that is a block or nothing. */
    boolean accept(Qualifiers qualifiers) {
        if (qualifiers.hasLayout() && in.accept(";")) {
            setLayout(qualifiers);
        } else if (List.of("uniform", "in", "out").contains(qualifiers.storage)
                && in.isAtName()
                && in.peek(1).is("{")) {
            block(qualifiers, in.name());
        } else {
            return false;
        }
        qualifiers.requireAllTaken();
        return true;
    }

    private void setLayout(Qualifiers qualifiers) {
        Variable.Storage storage = qualifiers.storageIn(scopes);
        if (storage == Variable.Storage.UNIFORM && in.dialect.has(Feature.UNIFORM_BLOCKS)) {
            packing = qualifiers.takePacking(packing);
            isRowMajor = qualifiers.takeRowMajor(isRowMajor);
        } else if (scopes.stage == Stage.GEOMETRY && storage == Variable.Storage.INPUT) {
            for (String primitive : qualifiers.take(StageLayout.INPUT_VERTICES.keySet())) {
                scopes.setLayout(qualifiers.place, StageLayout.INPUT_PRIMITIVE, primitive);
                scopes.inputs().forEach(input -> sizeInput(qualifiers.place, input));
            }
        } else if (scopes.stage == Stage.GEOMETRY && storage == Variable.Storage.OUTPUT) {
            for (String primitive : qualifiers.take(StageLayout.OUTPUT_PRIMITIVES)) {
                scopes.setLayout(qualifiers.place, StageLayout.OUTPUT_PRIMITIVE, primitive);
            }
            int most = qualifiers.takeNumber("max_vertices");
            if (most > GeometryProgram.MOST_VERTICES) {
                throw qualifiers.place.error(
                        "max_vertices is " + most + "; the most is " + GeometryProgram.MOST_VERTICES);
            } else if (most >= 0) {
                scopes.setLayout(qualifiers.place, StageLayout.MAX_VERTICES, Integer.toString(most));
            }
        }
    }

    /** A geometry shader's inputs have an element for each vertex of its primitive. */
    void sizeInput(Token place, Variable input) {
        if (scopes.stage != Stage.GEOMETRY
                || input.storage != Variable.Storage.INPUT
                || input.name.equals("gl_PrimitiveIDIn")) {
            return;
        }
        if (!(input.type instanceof Type.Array array)) {
            throw place.error("a geometry shader's input must be an array, with an element for each vertex");
        }
        int vertices =
                StageLayout.INPUT_VERTICES.getOrDefault(scopes.layout.getOrDefault(StageLayout.INPUT_PRIMITIVE, ""), 0);
        if (vertices > 0 && (input.isUnsized() ? input.leastLength > vertices : array.length() != vertices)) {
            throw place.error(
                    input + " does not have the " + vertices + " elements that the input primitive has vertices");
        } else if (!input.isUnsized()
                && scopes.inputs().stream()
                        .anyMatch(other -> other.type instanceof Type.Array sized
                                && sized.length() > 0
                                && sized.length() != array.length())) {
            throw place.error(input + " and an earlier input differ in size");
        }
        input.type = vertices > 0 ? new Type.Array(array.element(), vertices) : array;
    }

    private void block(Qualifiers qualifiers, Token name) {
        InterfaceBlock block = new InterfaceBlock(name.text(), qualifiers.storageIn(scopes));
        boolean isUniform = block.storage == Variable.Storage.UNIFORM;
        in.dialect.require(isUniform ? Feature.UNIFORM_BLOCKS : Feature.VARYING_BLOCKS, name, "this block");
        if (!isUniform && scopes.stage == (block.storage == Variable.Storage.INPUT ? Stage.VERTEX : Stage.FRAGMENT)) {
            throw name.error("a " + scopes.stage + " cannot have an `" + qualifiers.storage + "' block");
        } else if (!declared.add(block.storage + block.name)
                || scopes.findHere(block.name) != null
                || !qualifiers.interpolation.isEmpty()
                || (isUniform && qualifiers.isInvariant)) {
            throw name.error(name + " is already declared, or has a qualifier that only its members can have");
        }
        block.packing = isUniform ? qualifiers.takePacking(packing) : "";
        Map<Token, Qualifiers> members = new LinkedHashMap<>();
        Map<Token, Type> memberTypes = new HashMap<>();
        readMembers(qualifiers, members, memberTypes);
        Token instance = in.peek().is(";") ? null : in.name();
        block.hasInstanceName = instance != null;
        Type shape = instance == null ? Basic.INT : types.withArray(Basic.INT);
        block.isArray = shape instanceof Type.Array;
        in.expect(";");
        if (instance != null) {
            in.dialect.require(Feature.INSTANCE_NAMES, instance, "a block's instance name");
        }
        block.binding =
                isUniform ? qualifiers.takeBinding(shape.size(), 3 * BuiltInVariables.UNIFORM_BLOCKS, in.dialect) : -1;
        boolean byRows = isUniform && qualifiers.takeRowMajor(isRowMajor);
        members.forEach((member, own) ->
                addMember(block, member, Objects.requireNonNull(memberTypes.get(member)), shape, own, byRows));
        if (name.is(PER_VERTEX)) {
            redeclare(name, block, instance);
        } else {
            scopes.reserveForBlock(name);
            declare(block, instance, members.keySet());
        }
    }

    private void readMembers(Qualifiers ofBlock, Map<Token, Qualifiers> members, Map<Token, Type> memberTypes) {
        in.expect("{");
        do {
            Qualifiers own = new Qualifiers(in);
            if ((in.peek().is("struct") && !in.dialect.has(Feature.NESTED_STRUCTURES))
                    || !(own.storage.isEmpty() || own.storage.equals(ofBlock.storage))) {
                throw own.place.error(
                        "a block's member can neither define a structure nor have another storage than the block");
            }
            Type type = types.type();
            do {
                Token member = in.name();
                members.put(member, own);
                memberTypes.put(member, Types.limited(member, types.withArray(type)));
            } while (in.accept(","));
            in.expect(";");
        } while (!in.accept("}"));
    }

    private void addMember(
            InterfaceBlock block, Token name, Type type, Type shape, Qualifiers qualifiers, boolean byRows) {
        boolean isUniform = block.storage == Variable.Storage.UNIFORM;
        boolean isOfVertices = scopes.stage == Stage.GEOMETRY && block.storage == Variable.Storage.INPUT;
        boolean isBuiltIn = block.name.equals(PER_VERTEX);
        boolean assumesSize = isOfVertices && type instanceof Type.Array && type.size() == 0;
        Type own = assumesSize
                ? new Type.Array(
                        type.innermost(),
                        isBuiltIn
                                ? BuiltInVariables.TEXTURE_COORDINATES
                                : Math.ceilDiv(
                                        Varying.MOST_GENERIC, type.innermost().size()))
                : type;
        if (isBuiltIn && own instanceof Type.Array array && array.length() > BuiltInVariables.TEXTURE_COORDINATES) {
            throw name.error(name + " cannot have " + array.length() + " elements");
        }
        if (own.size() == 0 && (isUniform || block.isArray)) {
            throw name.error(name + " needs a type with a size");
        }
        Variable member = new Variable(
                (isOfVertices ? Variable.OF_INPUT_BLOCK : "")
                        + (isBuiltIn || (isUniform && !block.hasInstanceName) ? "" : block.name + ".")
                        + name.text(),
                shape instanceof Type.Array array ? Types.limited(name, new Type.Array(own, array.length())) : own,
                block.storage);
        member.block = block;
        member.hasAssumedSize = assumesSize;
        qualifiers.isRowMajor = isUniform && qualifiers.takeRowMajor(byRows || qualifiers.isRowMajor);
        member.isRowMajor = qualifiers.isRowMajor
                && (own.innermost() instanceof Type.Struct || ((Basic) own.innermost()).isMatrix());
        qualifiers.requireAllTaken();
        qualifiers.qualify(member, own, name, scopes.stage, in.dialect);
        if (block.members.put(name.text(), member) != null
                || (block.isArray ? member.isUnsized() && !isOfVertices : isOfVertices)) {
            throw name.error(
                    name + " is already declared, or its block is an array where it cannot be, or none where it must");
        }
        sizeInput(name, member);
    }

    private void declare(InterfaceBlock block, @Nullable Token instance, Set<Token> members) {
        for (Token member : members) {
            scopes.requireFree(member);
            if (instance == null) {
                scopes.declare(member, Objects.requireNonNull(block.members.get(member.text())));
            }
        }
        if (instance != null) {
            scopes.declare(instance, block);
        }
    }

    /** It may leave out some of the built-in members, which are then gone, and give others sizes and qualifiers. */
    private void redeclare(Token name, InterfaceBlock block, @Nullable Token instance) {
        boolean isInput = block.storage == Variable.Storage.INPUT;
        Map<String, Variable> usual = scopes.perVertex(block.storage);
        if (block.storage == Variable.Storage.UNIFORM
                || ((isInput && scopes.stage == Stage.GEOMETRY)
                        ? instance == null || !instance.is("gl_in")
                        : instance != null)
                || usual.values().stream().anyMatch(member -> member.isUsed || member.isRedeclared)) {
            throw name.error(
                    "gl_PerVertex is redeclared with another instance name, or after a member is used or redeclared");
        }
        block.members.forEach((member, variable) -> {
            Variable old = usual.get(member);
            if (old == null
                    || !(isInput && instance != null ? old.type.innermost() : old.type)
                            .innermost()
                            .equals(block.typeOf(variable).innermost())) {
                throw name.error("gl_PerVertex has no `" + member + "' of that type");
            }
        });
        scopes.setLayout(
                name,
                isInput ? StageLayout.INPUT_VERTEX_MEMBERS : StageLayout.OUTPUT_VERTEX_MEMBERS,
                block.members.keySet().toString());
        scopes.replaceBuiltIns(
                instance == null ? usual.keySet() : Set.of(),
                instance == null ? block.members : Map.of("gl_in", block));
    }
}
