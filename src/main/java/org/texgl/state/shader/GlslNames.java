package org.texgl.state.shader;

import java.util.List;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.schema.GlError;

/** The names that shaders and programs share. */
public final class GlslNames {
    public final SharedNames<GlslObject> names = new SharedNames<>(new Namespace<>() {
        @Override
        public GlslObject create(int name) {
            return new ProgramObject(name);
        }
    });

    public boolean isShader(int name) {
        return names.get().get(name) instanceof ShaderObject;
    }

    public boolean isProgram(int name) {
        return names.get().get(name) instanceof ProgramObject;
    }

    public GlslObject object(int name) {
        GlslObject object = names.get().get(name);
        if (object == null) {
            throw GlError.invalidValue(
                    "{} names no shader or program; use one from glCreateShader or glCreateProgram", name);
        }
        return object;
    }

    public GlslObject shader(int name) {
        return requireShader(name);
    }

    public GlslObject program(int name) {
        return requireProgram(name);
    }

    ShaderObject requireShader(int name) {
        if (object(name) instanceof ShaderObject shader) {
            return shader;
        }
        throw GlError.invalidOperation("{} is given where a shader is needed", object(name));
    }

    ProgramObject requireProgram(int name) {
        if (object(name) instanceof ProgramObject program) {
            return program;
        }
        throw GlError.invalidOperation("{} is given where a program is needed", object(name));
    }

    public void delete(int name) {
        if (name != 0) {
            GlslObject object = object(name);
            object.isFlagged = true;
            countUsers(object, 0);
        }
    }

    void countUsers(GlslObject object, int more) {
        synchronized (names.get()) {
            object.users += more;
            if (object.isFlagged && object.users == 0 && !object.deleted) {
                names.get().delete(object);
                for (ShaderObject shader :
                        object instanceof ProgramObject program ? program.attached : List.<ShaderObject>of()) {
                    countUsers(shader, -1);
                }
            }
        }
    }
}
