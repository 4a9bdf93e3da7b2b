# frozen_string_literal: true

# Passes each line that Asciidoctor's reader hands to its parser through the Java class LineInterceptor, which may
# rewrite the links in it. The reader still evaluates every conditional and opens every include itself. AsciidoctorJ has
# no hook for this, so the script extends Asciidoctor::PreprocessorReader, as it is in Asciidoctor 2.0.26.
module Cmdlink
  # Attaches an interceptor to a document. It starts after all other preprocessors, which may replace the reader.
  def self.attach(document, interceptor)
    document.extend(ScriptFirst).instance_variable_set :@cmdlink, interceptor
    start = ->(_, reader) { reader.extend(LineSwapping).cmdlink_start DocumentLines.new(interceptor) }
    document.extensions.preprocessors << Struct.new(:process_method).new(start)
  end

  # Loads cmdlink.js before the head's docinfo, which may register handlers. A docinfo processor would come after it.
  module ScriptFirst
    def docinfo(location = :head, suffix = nil)
      tag = @cmdlink.script_tag if location == :head
      tag ? [tag, super].reject(&:empty?).join("\n") : super
    end
  end

  # Tracks a document's lines by object identity, so that the interceptor sees each line only once, however often the
  # parser puts it back.
  class DocumentLines
    def initialize(interceptor)
      @interceptor = interceptor
      @numbers = {}.compare_by_identity
      @results = {}.compare_by_identity
    end

    # Registers a file's lines, which the reader stores in reverse order.
    def opened(lines, file, dir, lineno, options = {})
      texts = options.to_h { |key, value| [key.to_s, value.to_s] }
      first = @interceptor.add_file file&.to_s, dir.to_s, lineno, lines.reverse, texts
      lines.reverse_each.with_index { |line, index| @numbers[line] = first + index }
    end

    def replaced(directive, line)
      @numbers[line] = @interceptor.add_replacement @numbers[directive], line if @numbers.key? directive
    end

    # Marks a line as final, so that it is not passed to the interceptor.
    def mark_final(line)
      @results[line] = line
    end

    # Returns the rewritten line, the same line if it is unchanged, or nil if it must be dropped.
    def swap(line, reader)
      @results.fetch line do
        @interceptor.predict remaining(reader) if @interceptor.consume number(line, reader)
        changed = @interceptor.replacement
        result = changed ? changed.first : line
        mark_final result if result
        @results[line] = result
      end
    end

    private

    def number(line, reader)
      opened [line], reader.file, reader.dir, reader.lineno unless @numbers.key? line
      @numbers[line]
    end

    # Returns the numbers of the lines that are left in each open file, innermost file first.
    def remaining(reader)
      reader.cmdlink_files.map do |lines|
        lines.reverse.reject { |line| @results.key? line }.map { |line| number(line, reader).to_java :int }
      end
    end
  end

  # Takes the role of DocumentLines for an include at the start of a table cell, which gets a separate reader.
  CellLines = Struct.new :interceptor do
    def opened(*); end

    def replaced(*); end

    def mark_final(line)
      results[line] = line
    end

    def swap(line, reader)
      results.fetch line do
        changed = interceptor.rewrite_cell_line line if reader.include_depth.positive?
        results[line] = changed ? changed.first&.tap { |result| mark_final result } : line
      end
    end

    def results
      @results ||= {}.compare_by_identity
    end
  end

  # Extends one reader so that it returns rewritten lines.
  module LineSwapping
    def cmdlink_start(lines)
      @cmdlink = lines
      [*@include_stack, [@lines, @file, @dir, @path, @lineno]].each do |held, file, dir, _, lineno|
        lines.opened held.map!(&:dup), file, dir, lineno
      end
      self
    end

    # Returns the lines after the next one for each open file, innermost file first.
    def cmdlink_files
      [@lines[0...-1], *@include_stack.to_a.reverse.map(&:first)]
    end

    def peek_line(direct = false) # rubocop:disable Style/OptionalBooleanParameter
      line = super
      return line if direct || line.nil?

      swapped = @cmdlink.swap @lines[-1], self
      return shift && peek_line unless swapped

      @lines[-1] = swapped
      @unescape_next_line ? swapped[1..] : swapped
    end

    def read_line
      peek_line unless @lines.empty?
      super
    end

    def shift
      @unescape_next_line ? @cmdlink.mark_final(super) : super
    end

    def replace_next_line(line)
      @cmdlink.replaced @lines[-1], line
      super
    end

    def push_include(data, file = nil, path = nil, lineno = 1, attributes = {})
      depth = include_depth
      super
      return self if include_depth == depth

      # With a level offset, Asciidoctor adds two lines before the file's lines and two after them.
      added = attributes.key?('leveloffset') ? 2 : 0
      @cmdlink.opened @lines.map!(&:dup)[added..-1 - added], @file, @dir, @lineno + added, attributes
      self
    end
  end

  # Extends each reader that Asciidoctor creates for a table cell of an intercepted document.
  module CellReaders
    def initialize(document, *)
      super
      document = document.parent_document while document.parent_document
      interceptor = document.instance_variable_get :@cmdlink
      return unless interceptor && document.reader.is_a?(LineSwapping)

      extend(LineSwapping).cmdlink_start CellLines.new(interceptor)
    end
  end

  Asciidoctor::PreprocessorReader.prepend CellReaders
end
