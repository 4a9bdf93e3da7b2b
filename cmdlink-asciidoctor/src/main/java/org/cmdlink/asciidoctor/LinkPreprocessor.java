package org.cmdlink.asciidoctor;

import java.util.Optional;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.Preprocessor;
import org.asciidoctor.extension.PreprocessorReader;
import org.asciidoctor.extension.Reader;
import org.asciidoctor.jruby.internal.RubyObjectWrapper;
import org.cmdlink.internal.run.convert.ConverterSession;
import org.cmdlink.internal.text.Resources;
import org.jruby.Ruby;
import org.jruby.javasupport.JavaEmbedUtils;
import org.jruby.runtime.builtin.IRubyObject;
import org.jspecify.annotations.Nullable;

/** Puts a {@link LineInterceptor} on each document's reader. */
final class LinkPreprocessor extends Preprocessor {
    private final ConverterSession converter;
    private @Nullable IRubyObject script;

    LinkPreprocessor(ConverterSession converter) {
        this.converter = converter;
    }

    /** Empty for a document that was not read from text. */
    static Optional<LineInterceptor> tapOf(Document document) {
        return Optional.ofNullable(ruby(document).getInstanceVariables().getInstanceVariable("@cmdlink"))
                .map(tap -> tap.toJava(LineInterceptor.class));
    }

    @Override
    public Reader process(Document document, PreprocessorReader reader) {
        IRubyObject own = ruby(document);
        Ruby runtime = own.getRuntime();
        IRubyObject tap =
                JavaEmbedUtils.javaToRuby(runtime, new LineInterceptor(ConversionJob.of(document), converter));
        script(runtime).callMethod(runtime.getCurrentContext(), "attach", new IRubyObject[] {own, tap});
        return reader;
    }

    private synchronized IRubyObject script(Ruby runtime) {
        if (script == null) {
            script = runtime.evalScriptlet(Resources.text(LinkPreprocessor.class, "tap.rb") + "Cmdlink");
        }
        return script;
    }

    private static IRubyObject ruby(Document document) {
        return ((RubyObjectWrapper) document).getRubyObject();
    }
}
