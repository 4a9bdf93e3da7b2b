package org.cmdlink.asciidoctor;

import org.asciidoctor.Asciidoctor;
import org.asciidoctor.jruby.extension.spi.ExtensionRegistry;
import org.cmdlink.internal.convert.Converter;

/** Registers the extension. AsciidoctorJ finds this class by itself, and calls it once for each of its instances. */
public final class CmdlinkRegistry implements ExtensionRegistry {
    /** For the service loader. */
    public CmdlinkRegistry() {}

    @Override
    public void register(Asciidoctor asciidoctor) {
        Converter converter = new Converter();
        RewrittenIncludes includes = new RewrittenIncludes();
        asciidoctor
                .javaExtensionRegistry()
                .preprocessor(new LinkPreprocessor(converter, includes))
                .includeProcessor(includes)
                .docinfoProcessor(new PageScript(converter))
                .inlineMacro(new LateMacro(converter));
    }
}
