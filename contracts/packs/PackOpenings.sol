// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCastLib} from "solady/src/utils/SafeCastLib.sol";
import {SSTORE2} from "solady/src/utils/SSTORE2.sol";
import {ICardCollection} from "../interfaces/ICardCollection.sol";
import {Blocks} from "./Blocks.sol";
import {Odds} from "./Odds.sol";
import {PackCatalog} from "./PackCatalog.sol";
import {Opening, OpeningStage, Pack, PackCard} from "./PackTypes.sol";

/// @title Opening packs: a commitment to a block's hash, and then the draw
/// @dev Neither step calls anything but the collection, whose mints run no hook. So there is no re-entry.
abstract contract PackOpenings is PackCatalog {
    using Odds for bytes;
    using SafeCastLib for uint256;

    mapping(uint256 openingId => Opening) private _openings;
    /// @dev Kept only for an opening that has to wait at `Drawn`.
    mapping(uint256 openingId => bytes32) private _seeds;

    function open(uint256 packId, uint256 amount) external returns (uint256 openingId) {
        Pack storage pack = _packAt(packId);
        _burn(msg.sender, packId, amount);
        _checkCardCount(amount * pack.cardsPerPack);

        pack.opened += uint40(amount);
        openingId = _counts.openings++;
        _openings[openingId] = Opening(
            msg.sender,
            uint32(packId),
            uint8(amount),
            OpeningStage.Opened,
            _now()
        );
        emit Opened(openingId, msg.sender, packId, amount);
    }

    function reveal(uint256 openingId) external {
        (bytes32 seed, bytes memory table, uint256[] memory picks) = _draw(openingId);
        Opening storage opening = _openings[openingId];
        ICardCollection cards = ICardCollection(collection());

        // Asked beforehand, and not caught afterwards, so that too little gas can't pass for a stopped mint.
        bool hasRole = cards.isMinter(address(this));
        if (hasRole && _hasRoomFor(picks.length)) {
            (opening.stage, opening.blockNumber) = (OpeningStage.Revealed, _now());
            _counts.cardsOwed -= uint160(picks.length);
            emit Revealed(openingId, seed, _mintCards(cards, opening.opener, table, picks), picks);
        } else if (opening.stage == OpeningStage.Opened) {
            _keepSeed(openingId, seed);
        } else {
            require(hasRole, MinterRoleMissing(address(cards)));
            revert NoRoomUnderCap(picks.length);
        }
    }

    function fixDraw(uint256 openingId) external {
        Opening storage opening = _openingAt(openingId);
        require(opening.stage == OpeningStage.Opened, AlreadyDrawn(openingId));
        _keepSeed(openingId, _seedOf(openingId, opening.blockNumber));
    }

    function openingCount() external view returns (uint256) {
        return _counts.openings;
    }

    function getOpening(uint256 openingId) external view returns (Opening memory) {
        return _openingAt(openingId);
    }

    function previewDraw(uint256 openingId) external view returns (uint256[] memory picks) {
        (, , picks) = _draw(openingId);
    }

    function _keepSeed(uint256 openingId, bytes32 seed) private {
        Opening storage opening = _openings[openingId];
        (opening.stage, opening.blockNumber) = (OpeningStage.Drawn, _now());
        _seeds[openingId] = seed;
        emit Drawn(openingId, seed);
    }

    /// @dev Not by `mintBatch`: sheets take a card from any batch for one that its recipient has had already.
    function _mintCards(
        ICardCollection cards,
        address to,
        bytes memory table,
        uint256[] memory picks
    ) private returns (uint256[] memory tokenIds) {
        tokenIds = new uint256[](picks.length);
        for (uint256 i; i < picks.length; ++i) {
            PackCard memory card = table.cardAt(picks[i]);
            tokenIds[i] = cards.mintCard(card.name, to);
            if (card.level > 1) cards.setLevel(tokenIds[i], card.level);
        }
    }

    function _draw(
        uint256 openingId
    ) private view returns (bytes32 seed, bytes memory table, uint256[] memory picks) {
        Opening storage opening = _openingAt(openingId);
        require(opening.stage != OpeningStage.Revealed, AlreadyRevealed(openingId));
        Pack storage pack = _packAt(opening.packId);

        seed =
            opening.stage == OpeningStage.Drawn ? _seeds[openingId] : _seedOf(openingId, opening.blockNumber);
        table = SSTORE2.read(pack.table);
        picks = table.draw(seed, uint256(opening.amount) * pack.cardsPerPack);
    }

    /// @return Zero if the hash has expired.
    function _seedOf(uint256 openingId, uint256 openedIn) private view returns (bytes32) {
        require(_now() > openedIn, RevealTooEarly(openedIn));
        bytes32 hash = Blocks.hashOf(openedIn);
        return hash == 0 ? hash : keccak256(abi.encode(hash, address(this), openingId));
    }

    function _openingAt(uint256 openingId) private view returns (Opening storage) {
        require(openingId < _counts.openings, UnknownOpening(openingId));
        return _openings[openingId];
    }

    function _now() private view returns (uint48) {
        return Blocks.current().toUint48();
    }
}
