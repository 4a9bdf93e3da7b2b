package org.cmdlink.asciidoctor;

import java.util.stream.Stream;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.extension.Preprocessor;
import org.asciidoctor.jruby.extension.spi.ExtensionRegistry;
import org.asciidoctor.jruby.internal.JRubyRuntimeContext;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.run.convert.ConverterSession;
import org.cmdlink.internal.text.Resources;

/**
 * Registers cmdlink's extension with AsciidoctorJ, which finds this class through the service loader and calls it once
 * for each {@link Asciidoctor} instance.
 */
public final class CmdlinkRegistry implements ExtensionRegistry {
    /** Creates the registry. The service loader calls this constructor. */
    public CmdlinkRegistry() {}

    @Override
    public void register(Asciidoctor asciidoctor) {
        requireVersion3();
        JRubyRuntimeContext.get(asciidoctor)
                .evalScriptlet(Resources.readText(CmdlinkRegistry.class, "missing_files.rb"));
        ConverterSession converter = new ConverterSession();
        asciidoctor
                .javaExtensionRegistry()
                .preprocessor(new LinkPreprocessor(converter))
                .treeprocessor(new ProblemReportingProcessor())
                .inlineMacro(new GeneratedMacroProcessor(converter));
    }

    /**
     * Fails with a clear message on AsciidoctorJ versions before 3. There, {@code Preprocessor.process} returns void,
     * so calling cmdlink's preprocessor would throw an {@link AbstractMethodError}.
     */
    private static void requireVersion3() {
        if (Stream.of(Preprocessor.class.getMethods())
                .anyMatch(method -> method.getName().equals("process") && method.getReturnType() == void.class)) {
            throw new CmdlinkException(
                    "cmdlink-asciidoctor needs AsciidoctorJ 3 or newer. In Maven, use asciidoctor-maven-plugin 3.1.0 or newer. In Gradle, add: asciidoctorj { version = '3.0.1' }");
        }
    }
}
