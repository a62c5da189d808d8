//! Frees large values in the background.

use std::sync::LazyLock;
use std::sync::mpsc::{Sender, channel};

/// Freeing a book takes a tenth as long as making it. One thread does it all, so that it never has every core.
pub fn discard(value: impl Send + 'static) {
    static BIN: LazyLock<Sender<Box<dyn Send>>> = LazyLock::new(|| {
        let (bin, values) = channel();
        // Without the thread nothing can be sent, and each value is freed by its sender.
        let _ = std::thread::Builder::new().stack_size(crate::STACK_SIZE).spawn(|| values.into_iter().for_each(drop));
        bin
    });
    let _ = BIN.send(Box::new(value));
}
