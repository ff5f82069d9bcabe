// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardHolding} from "../interfaces/ICardHolding.sol";
import {WHITELISTED} from "../storage/AccountFlag.sol";
import {CardData} from "../storage/CardData.sol";
import {CardBase} from "./CardBase.sol";

abstract contract CardHolding is ICardHolding, CardBase {
    /// @param hasStrayed Whether a stranger has handed the card to a custodian since its holder last owned it.
    struct Absence {
        address holder;
        bool hasStrayed;
    }

    /// @dev Means something only while the card's `isHolderApart` is set; the holder is otherwise the owner.
    mapping(uint256 tokenId => Absence) private _absences;

    /// @inheritdoc ICardHolding
    function setHoldingTimeWhitelistedAddress(address account, bool ignoreReset) external onlyOwner {
        _setFlag(account, WHITELISTED, ignoreReset);
        emit HoldingTimeWhitelistSet(account, ignoreReset);
    }

    /// @inheritdoc ICardHolding
    function getHoldingInfo(uint256 tokenId) external view returns (address holder, uint256 holdingTime) {
        uint256 heldSince;
        (holder, heldSince, ) = holdingOf(tokenId);
        holdingTime = block.timestamp - heldSince;
    }

    /// @inheritdoc ICardHolding
    function holdingOf(uint256 tokenId) public view returns (address holder, uint256 heldSince, bool counts) {
        address cardOwner = ownerOf(tokenId);
        CardData card = _card(tokenId);
        if (!card.isHolderApart()) return (cardOwner, card.heldSince(), true);

        Absence storage absence = _absences[tokenId];
        return (absence.holder, card.heldSince(), !absence.hasStrayed && isHoldingTimeWhitelisted(cardOwner));
    }

    /// @inheritdoc ICardHolding
    function isHoldingTimeWhitelisted(address account) public view returns (bool) {
        return _hasFlag(account, WHITELISTED);
    }

    /// @dev Applies the holding rule to a card that has just moved.
    function _updateClock(address from, address to, uint256 tokenId) internal returns (bool isRestarted) {
        CardData card = _card(tokenId);
        address holder = card.isHolderApart() ? _absences[tokenId].holder : from;

        if (to == holder) {
            card = card.withHolderApart(false);
        } else if (isHoldingTimeWhitelisted(from) || isHoldingTimeWhitelisted(to)) {
            if (from == holder) _absences[tokenId] = Absence({holder: holder, hasStrayed: false});
            else if (!isHoldingTimeWhitelisted(from)) _absences[tokenId].hasStrayed = true;
            card = card.withHolderApart(true);
        } else {
            card = card.withHolderApart(false).withHeldSince(uint40(block.timestamp));
            isRestarted = true;
        }
        _setCard(tokenId, card);
    }
}
