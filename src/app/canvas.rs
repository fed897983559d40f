//! plotters' view of a canvas, in the page's own pixels whatever their density.
//! plotters-canvas ignores the density, and its printing of floats costs 12 kB of the download.

use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind, FontTransform,
};
use std::convert::Infallible;
use std::f64::consts::{FRAC_PI_2, TAU};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// plotters counts in whole units. So many make a CSS pixel, which keeps curves smooth.
pub const UNITS_A_PIXEL: f64 = 16.0;

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

pub struct Canvas {
    context: CanvasRenderingContext2d,
    size: (u32, u32),
}

impl Canvas {
    /// `width` and `height` are in CSS pixels.
    pub fn new(canvas: &HtmlCanvasElement, width: f64, height: f64, density: f64) -> Option<Self> {
        let pixels = [width, height].map(|length| (length * density).round() as u32);
        if pixels != [canvas.width(), canvas.height()] {
            canvas.set_width(pixels[0]);
            canvas.set_height(pixels[1]);
        }
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        context.set_transform(density / UNITS_A_PIXEL, 0.0, 0.0, density / UNITS_A_PIXEL, 0.0, 0.0).ok()?;
        context.set_font(&format!("{}px system-ui, sans-serif", 13 * UNITS_A_PIXEL as u32));
        context.set_line_join("round");
        Some(Self { context, size: (((width + 1.0) * UNITS_A_PIXEL) as u32, ((height + 1.0) * UNITS_A_PIXEL) as u32) })
    }

    fn use_colour(&self, BackendColor { rgb: (red, green, blue), alpha }: BackendColor) {
        let colour = format!("rgb({red},{green},{blue},{}%)", (100.0 * alpha) as u32);
        self.context.set_fill_style_str(&colour);
        self.context.set_stroke_style_str(&colour);
    }
}

/// Our charts fill their rectangles and circles, and set all text in one font.
impl DrawingBackend for Canvas {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_rect((x, y), (x + 1, y + 1), &colour, true)
    }

    fn draw_rect<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S, _fill: bool) -> Drawn {
        self.use_colour(style.color());
        self.context.fill_rect(from.0.into(), from.1.into(), (to.0 - from.0).into(), (to.1 - from.1).into());
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Drawn {
        self.use_colour(style.color());
        self.context.set_line_width(style.stroke_width().into());
        self.context.begin_path();
        path.into_iter().for_each(|(x, y)| self.context.line_to(x.into(), y.into()));
        self.context.stroke();
        Ok(())
    }

    fn draw_circle<S: BackendStyle>(&mut self, (x, y): BackendCoord, radius: u32, style: &S, _fill: bool) -> Drawn {
        self.use_colour(style.color());
        self.context.begin_path();
        let _ = self.context.arc(x.into(), y.into(), radius.into(), 0.0, TAU);
        self.context.fill();
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, (x, y): BackendCoord) -> Drawn {
        let context = &self.context;
        self.use_colour(style.color());
        context.set_text_align(match style.anchor().h_pos {
            HPos::Left => "left",
            HPos::Center => "center",
            HPos::Right => "right",
        });
        context.set_text_baseline(match style.anchor().v_pos {
            VPos::Top => "top",
            VPos::Center => "middle",
            VPos::Bottom => "bottom",
        });
        let turn = if matches!(style.transform(), FontTransform::Rotate270) { -FRAC_PI_2 } else { 0.0 };
        context.save();
        let _ = context
            .translate(x.into(), y.into())
            .and_then(|()| context.rotate(turn))
            .and_then(|()| context.fill_text(text, 0.0, 0.0));
        context.restore();
        Ok(())
    }
}
