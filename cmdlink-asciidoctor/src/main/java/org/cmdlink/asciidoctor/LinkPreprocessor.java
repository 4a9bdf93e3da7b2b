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

/** Attaches a {@link LineInterceptor} to each document's reader, by means of the Ruby script {@code tap.rb}. */
final class LinkPreprocessor extends Preprocessor {
    private final ConverterSession converter;
    private @Nullable IRubyObject tapModule;

    LinkPreprocessor(ConverterSession converter) {
        this.converter = converter;
    }

    /** Returns the document's interceptor, or an empty result if the document was not read from text. */
    static Optional<LineInterceptor> interceptorOf(Document document) {
        return Optional.ofNullable(toRuby(document).getInstanceVariables().getInstanceVariable("@cmdlink"))
                .map(interceptor -> interceptor.toJava(LineInterceptor.class));
    }

    @Override
    public Reader process(Document document, PreprocessorReader reader) {
        IRubyObject rubyDocument = toRuby(document);
        Ruby runtime = rubyDocument.getRuntime();
        IRubyObject interceptor =
                JavaEmbedUtils.javaToRuby(runtime, new LineInterceptor(ConversionJob.of(document), converter));
        tapModule(runtime)
                .callMethod(runtime.getCurrentContext(), "attach", new IRubyObject[] {rubyDocument, interceptor});
        return reader;
    }

    private synchronized IRubyObject tapModule(Ruby runtime) {
        if (tapModule == null) {
            tapModule = runtime.evalScriptlet(Resources.readText(LinkPreprocessor.class, "tap.rb") + "Cmdlink");
        }
        return tapModule;
    }

    private static IRubyObject toRuby(Document document) {
        return ((RubyObjectWrapper) document).getRubyObject();
    }
}
