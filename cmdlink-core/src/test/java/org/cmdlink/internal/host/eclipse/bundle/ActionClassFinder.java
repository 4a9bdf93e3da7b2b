package org.cmdlink.internal.host.eclipse.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Finds the classes in some bundles that Eclipse can instantiate and run for a link. */
final class ActionClassFinder {
    /** What a cheat sheet, Intro and live help accept, and the base types in bundles that are not read. */
    private static final Set<String> ACTION_TYPES = Set.of(
            "org/eclipse/help/ILiveHelpAction",
            "org/eclipse/jface/action/Action",
            "org/eclipse/jface/action/IAction",
            "org/eclipse/ui/IActionDelegate",
            "org/eclipse/ui/intro/config/IIntroAction");

    private final Map<String, List<String>> supertypes = new HashMap<>();
    private final Map<Path, List<String>> instantiable = new HashMap<>();

    ActionClassFinder(List<Path> jars) throws IOException {
        for (Path jar : jars) {
            instantiable.put(jar, new ArrayList<>());
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (entry.getName().endsWith(".class")) {
                        try (InputStream in = zip.getInputStream(entry)) {
                            read(new ClassReader(in), instantiable.get(jar));
                        }
                    }
                }
            }
        }
    }

    Stream<String> actionsIn(Path jar) {
        return instantiable.get(jar).stream()
                .filter(this::isAction)
                .map(name -> name.replace('/', '.'))
                .sorted();
    }

    private void read(ClassReader type, List<String> found) {
        supertypes.put(
                type.getClassName(),
                Stream.concat(Stream.ofNullable(type.getSuperName()), Stream.of(type.getInterfaces()))
                        .toList());
        if (!Modifier.isPublic(type.getAccess()) || Modifier.isAbstract(type.getAccess())) {
            return;
        }
        type.accept(
                new ClassVisitor(Opcodes.ASM9) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        if (Modifier.isPublic(access) && name.equals("<init>") && descriptor.equals("()V")) {
                            found.add(type.getClassName());
                        }
                        return null;
                    }
                },
                ClassReader.SKIP_CODE);
    }

    private boolean isAction(String type) {
        return ACTION_TYPES.contains(type)
                || supertypes.getOrDefault(type, List.of()).stream().anyMatch(this::isAction);
    }
}
