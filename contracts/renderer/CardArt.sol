// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibPRNG} from "solady/src/utils/LibPRNG.sol";
import {LibString} from "solady/src/utils/LibString.sol";
import {CardFacts, Design} from "../interfaces/ICardRenderer.sol";
import {Characters, LibCharacters} from "./Characters.sol";
import {Finish, LibFinish} from "./Finish.sol";
import {Lettering} from "./Lettering.sol";
import {LibPalette, Palette} from "./Palette.sol";
import {Rosette} from "./Rosette.sol";
import {Seed} from "./Seed.sol";
import {Svg} from "./Svg.sol";
import {titleOf} from "./Title.sol";
import {WordBase64} from "./WordBase64.sol";

/// @title A card's picture, layer by layer
/// @dev Continues the SVG that `Plate` opens, 500 by 700 units, and closes it. Text must be valid UTF-8.
library CardArt {
    using LibString for string;
    using Seed for LibPRNG.PRNG;

    struct Card {
        Characters name;
        LibPRNG.PRNG seed;
        Palette inks;
        Finish finish;
    }

    function card(CardFacts memory facts, Design calldata design) internal pure returns (string memory) {
        string memory heading = Lettering.shorten(facts.collectionName);
        string memory title = titleOf(facts, heading);
        string memory caption = string.concat("Level ", LibString.toString(facts.level));
        return _draw(_compose(title, LibFinish.forLevel(facts.level)), heading, caption, _picture(design));
    }

    /// @notice The picture of a whole collection.
    function cover(string memory name, string memory symbol) internal pure returns (string memory) {
        return _draw(_compose(name, Finish.Gold), Lettering.shorten(symbol), "Collection", "");
    }

    function _compose(string memory title, Finish finish) private pure returns (Card memory) {
        LibPRNG.PRNG memory seed = Seed.from(title);
        return Card(LibCharacters.read(title, type(uint256).max), seed, LibPalette.mix(seed), finish);
    }

    function _draw(
        Card memory self,
        string memory heading,
        string memory caption,
        string memory picture
    ) private pure returns (string memory) {
        uint256 lobes = self.seed.pick(5, 12);
        string memory backdrop = string.concat(_frame(self), _ground(self, lobes));
        if (bytes(picture).length == 0) picture = string.concat(_rosette(self, lobes), _emblem(self));
        return string.concat(backdrop, picture, "</svg>", _lettering(self, heading, caption), "</svg>");
    }

    function _frame(Card memory self) private pure returns (string memory) {
        string memory stock = self.finish >= Finish.Gold ? self.inks.shadow : "#f8f2e4";
        return
            string.concat(
                '<use href="#border" fill="',
                self.finish.foil(),
                '" color="',
                self.inks.ground,
                '"/><use href="#stock" fill="',
                stock,
                '"/>'
            );
    }

    /// @dev Opens the square window in which the rosette or the picture is shown.
    function _ground(Card memory self, uint256 lobes) private pure returns (string memory) {
        Palette memory inks = self.inks;
        string memory glow = string.concat(
            '<radialGradient id="glow" r=".8"><stop offset=".22" stop-color="',
            inks.shadow,
            '"/><stop offset=".5" stop-color="',
            inks.ground,
            '"/><stop offset="1" stop-color="',
            inks.shadow,
            '"/></radialGradient>'
        );
        return
            string.concat(
                '<svg x="30" y="70" width="440" height="440" viewBox="-1100 -1100 2200 2200" fill="none" stroke-width="4.5"><defs>',
                glow,
                Rosette.arc(self.seed, lobes),
                Rosette.petalEdge(self.seed),
                '</defs><use href="#window" fill="url(#glow)"/><use href="#ripples" stroke="',
                inks.light,
                '"/>'
            );
    }

    function _rosette(Card memory self, uint256 lobes) private pure returns (string memory) {
        Palette memory inks = self.inks;
        string memory counterInk = self.seed.pick(0, 1) == 0 ? inks.light : inks.accent;
        if (self.finish >= Finish.Gold) counterInk = self.finish.glint();

        return
            string.concat(
                "<defs>",
                Rosette.band(self.seed, lobes),
                '</defs><use href="#band" stroke="',
                inks.light,
                '"/>',
                Svg.stroked(counterInk, Rosette.counterBand(self.seed, lobes)),
                Svg.stroked(inks.accent, Rosette.flower(self.seed))
            );
    }

    /// @dev Everything in the window that is stamped in foil: the finish's ornaments and the monogram.
    function _emblem(Card memory self) private pure returns (string memory) {
        Finish finish = self.finish;
        string memory ornaments = string.concat(
            finish >= Finish.Copper ? '<use href="#rim"/>' : "",
            finish >= Finish.Silver ? '<use href="#rays"/>' : "",
            '<use href="#medallion" fill="',
            self.inks.shadow,
            '"/>'
        );
        return
            string.concat(
                Svg.stroked(finish.glint(), ornaments),
                '<g fill="',
                finish.glint(),
                finish == Finish.Prism ? '"><use href="#stars"/>' : '">',
                Lettering.monogram(self.name),
                "</g>"
            );
    }

    /// @dev As an image, an uploaded SVG runs no script and loads nothing. An unknown type is left out.
    function _picture(Design calldata design) private pure returns (string memory) {
        string memory kind = design.pictureType;
        bool isKnown =
            kind.eqs("image/webp") ||
                kind.eqs("image/png") ||
                kind.eqs("image/jpeg") ||
                kind.eqs("image/svg+xml");
        if (!isKnown || design.picture.length == 0) return "";

        return
            string.concat(
                '<image x="-1100" y="-1100" width="2200" height="2200" href="data:',
                kind,
                ";base64,",
                WordBase64.encode(design.picture),
                '"/>'
            );
    }

    /// @dev The inner `svg` clips the title, should a font be far wider than expected.
    function _lettering(
        Card memory self,
        string memory heading,
        string memory caption
    ) private pure returns (string memory) {
        string memory ink = self.finish >= Finish.Gold ? self.finish.foil() : self.inks.ground;
        return
            string.concat(
                '<g fill="',
                ink,
                '"><use href="#rules"/><text class="small" x="250" y="54">',
                heading.escapeHTML(),
                '</text><text class="small" x="250" y="653">',
                caption,
                '</text><svg x="32" y="515" width="436" height="122" viewBox="-218 -61 436 122">',
                Lettering.title(self.name),
                "</svg></g>"
            );
    }
}
