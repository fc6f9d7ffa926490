#pragma once

#include "ui/tables/table.h"
#include "ui/working/text_block.h"

namespace rootwalk::ui {

/// A table ruled as in a book, with a block for its heading and for each row. It is shrunk if it
/// would be wider than `width`.
TextBlocks tableBlocks(const Table& table, const Theme& theme, double width);

} // namespace rootwalk::ui
