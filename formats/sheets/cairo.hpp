#pragma once

#include <memory>

// The parts of Cairo and Pango that PDF needs. Linking them would load some thirty shared libraries
// at every start, so they are opened at the first PDF. Both have kept their binary interface since
// version 1, and declaring it here means that a build needs neither.

namespace sudkit {

class Cairo {
 public:
  struct Surface;
  struct Context;
  struct Font;
  struct FontMap;
  struct TextContext;
  struct TextLayout;
  struct TextLine;
  using Write = int(void* closure, const char* bytes, unsigned length);

  enum class Cap { butt, round, square };
  enum class Join { miter, round };
  enum class Metadata { title = 0, creator = 4, creation_date = 5 };
  static constexpr int success = 0;
  static constexpr int out_of_memory = 1;
  static constexpr double pango_scale = 1024;

  /// Throws `Refusal`, which says what to install, if they cannot be loaded.
  static const Cairo& library();

 private:
  /// Becomes whichever function it initialises.
  struct Symbol {
    void* address;

    template <class Function>
    operator Function*() const {
      return reinterpret_cast<Function*>(address);
    }
  };

  Cairo();
  Symbol find(const char* name) const;

  void* handle_;

 public:
  Surface* (*create_pdf)(Write*, void* closure, double width,
                         double height) = find("cairo_pdf_surface_create_for_stream");
  void (*set_metadata)(Surface*, Metadata, const char*) = find("cairo_pdf_surface_set_metadata");
  void (*finish)(Surface*) = find("cairo_surface_finish");
  int (*surface_status)(Surface*) = find("cairo_surface_status");
  void (*destroy_surface)(Surface*) = find("cairo_surface_destroy");

  Context* (*create)(Surface*) = find("cairo_create");
  int (*status)(Context*) = find("cairo_status");
  const char* (*describe)(int status) = find("cairo_status_to_string");
  void (*destroy)(Context*) = find("cairo_destroy");
  void (*show_page)(Context*) = find("cairo_show_page");
  void (*save)(Context*) = find("cairo_save");
  void (*restore)(Context*) = find("cairo_restore");
  void (*translate)(Context*, double x, double y) = find("cairo_translate");
  void (*scale)(Context*, double x, double y) = find("cairo_scale");

  void (*new_path)(Context*) = find("cairo_new_path");
  void (*move_to)(Context*, double x, double y) = find("cairo_move_to");
  void (*line_to)(Context*, double x, double y) = find("cairo_line_to");
  void (*arc)(Context*, double x, double y, double radius, double from,
              double to) = find("cairo_arc");
  void (*close_path)(Context*) = find("cairo_close_path");
  void (*fill_preserve)(Context*) = find("cairo_fill_preserve");
  void (*stroke)(Context*) = find("cairo_stroke");
  void (*set_colour)(Context*, double red, double green, double blue,
                     double opacity) = find("cairo_set_source_rgba");
  void (*set_line_width)(Context*, double) = find("cairo_set_line_width");
  void (*set_line_cap)(Context*, Cap) = find("cairo_set_line_cap");
  void (*set_line_join)(Context*, Join) = find("cairo_set_line_join");
  void (*set_dash)(Context*, const double*, int count, double offset) = find("cairo_set_dash");

  FontMap* (*new_font_map)() = find("pango_cairo_font_map_new");
  TextContext* (*new_text_context)(FontMap*) = find("pango_font_map_create_context");
  Font* (*new_font)(const char*) = find("pango_font_description_from_string");
  void (*free_font)(Font*) = find("pango_font_description_free");
  TextLayout* (*new_layout)(TextContext*) = find("pango_layout_new");
  void (*set_font)(TextLayout*, const Font*) = find("pango_layout_set_font_description");
  void (*set_text)(TextLayout*, const char*, int length) = find("pango_layout_set_text");
  void (*get_size)(TextLayout*, int* width, int* height) = find("pango_layout_get_size");
  int (*count_unknown_glyphs)(TextLayout*) = find("pango_layout_get_unknown_glyphs_count");
  TextLine* (*get_line)(TextLayout*, int) = find("pango_layout_get_line_readonly");
  void (*show_line)(Context*, TextLine*) = find("pango_cairo_show_layout_line");
  void (*release)(void*) = find("g_object_unref");

  template <class Object, class Released = Object>
  using Owned = std::unique_ptr<Object, void (*)(Released*)>;
};

}  // namespace sudkit
