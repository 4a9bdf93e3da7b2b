package org.cmdlink.asciidoctor;

import java.util.stream.Stream;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.extension.Preprocessor;
import org.asciidoctor.jruby.extension.spi.ExtensionRegistry;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.run.convert.ConverterSession;

/** Registers the extension. AsciidoctorJ finds this class by itself, and calls it once for each of its instances. */
public final class CmdlinkRegistry implements ExtensionRegistry {
    /** For the service loader. */
    public CmdlinkRegistry() {}

    @Override
    public void register(Asciidoctor asciidoctor) {
        requireVersion3();
        ConverterSession converter = new ConverterSession();
        asciidoctor
                .javaExtensionRegistry()
                .preprocessor(new LinkPreprocessor(converter))
                .treeprocessor(new LinkReporter())
                .docinfoProcessor(new ScriptTagProcessor())
                .inlineMacro(new GeneratedMacroProcessor(converter));
    }

    /** Before it, a preprocessor returned nothing, and ours would end in an AbstractMethodError. */
    private static void requireVersion3() {
        if (Stream.of(Preprocessor.class.getMethods())
                .anyMatch(method -> method.getName().equals("process") && method.getReturnType() == void.class)) {
            throw new CmdlinkException(
                    "cmdlink-asciidoctor needs AsciidoctorJ 3 or newer, which asciidoctor-maven-plugin has from version 3.1.0 on");
        }
    }
}
