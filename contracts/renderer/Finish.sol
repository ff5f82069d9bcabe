// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice What a card's level earns it. Each finish keeps what the ones before it added.
enum Finish {
    Paper,
    // A foil border, and a foil rim on the rosette.
    Copper,
    // Rays behind the rosette.
    Silver,
    // Dark stock, with the lettering and half of the rosette in foil.
    Gold,
    // Stars.
    Prism
}

using LibFinish for Finish global;

library LibFinish {
    function forLevel(uint256 level) internal pure returns (Finish) {
        if (level < 2) return Finish.Paper;
        if (level < 3) return Finish.Copper;
        if (level < 5) return Finish.Silver;
        return level < 10 ? Finish.Gold : Finish.Prism;
    }

    /// @notice The paint of the border: one of the plate's gradients.
    function foil(Finish finish) internal pure returns (string memory) {
        if (finish == Finish.Paper) return "#f4ecd9";
        if (finish == Finish.Copper) return "url(#copper)";
        if (finish == Finish.Silver) return "url(#silver)";
        return finish == Finish.Gold ? "url(#gold)" : "url(#prism)";
    }

    /// @notice The foil's brightest tone, for fine lines.
    function glint(Finish finish) internal pure returns (string memory) {
        if (finish == Finish.Paper) return "#f8f2e4";
        if (finish == Finish.Copper) return "#f7c9a3";
        return finish == Finish.Gold ? "#ffe49a" : "#f6f9ff";
    }
}
