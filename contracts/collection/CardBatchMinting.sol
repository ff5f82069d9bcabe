// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DynamicArrayLib} from "solady/src/utils/DynamicArrayLib.sol";
import {ICardBatchMinting} from "../interfaces/ICardBatchMinting.sol";
import {CardData} from "../storage/CardData.sol";
import {MintRow} from "../storage/MintRow.sol";
import {NameRef} from "../storage/NameStore.sol";
import {CardMinting} from "./CardMinting.sol";

abstract contract CardBatchMinting is ICardBatchMinting, CardMinting {
    using DynamicArrayLib for uint256[];

    /// @inheritdoc ICardBatchMinting
    mapping(bytes32 job => uint256) public jobPosition;

    /// @inheritdoc ICardBatchMinting
    uint256 public lastBatchBlock;

    /// @inheritdoc ICardBatchMinting
    function mintBatch(
        bytes32 job,
        uint256 position,
        bytes calldata names,
        MintRow[] calldata rows,
        uint256 skipped
    ) external onlyMinter {
        if (position != jobPosition[job]) revert WrongJobPosition(job, position, jobPosition[job]);

        uint256[] memory minted = _takeNextIds(_countCards(rows));
        _mintRows(rows, _names.addAll(names), minted);

        uint256 nextPosition = position + minted.length + skipped;
        emit BatchMinted(job, position, nextPosition, lastBatchBlock, names, minted);
        jobPosition[job] = nextPosition;
        lastBatchBlock = block.number;
    }

    /// @param minted Comes as the cards' ids, and leaves as their words for `BatchMinted`.
    function _mintRows(MintRow[] calldata rows, NameRef[] memory refs, uint256[] memory minted) private {
        uint256 next;
        for (uint256 i; i < rows.length; ++i) {
            MintRow row = rows[i];
            uint256 quantity = row.quantity();
            if (quantity == 0) revert InvalidRow(i);
            if (row.nameIndex() >= refs.length) revert InvalidRow(i);
            if (row.level() == 0) revert LevelOutOfRange(0);
            _checkRecipient(row.recipient());
            CardData card = _newCard(refs[row.nameIndex()], row.level());

            // `minted` is as long as the quantities add up to, so `next` needs no check.
            unchecked {
                do {
                    uint256 tokenId = minted.get(next);
                    _mintAndSetExtraDataUnchecked(row.recipient(), tokenId, CardData.unwrap(card));
                    minted.set(next++, row.toCardWord(tokenId));
                } while (--quantity != 0);
            }
        }
    }

    function _countCards(MintRow[] calldata rows) private pure returns (uint256 count) {
        if (rows.length == 0) revert EmptyBatch();
        // Calldata has no room for enough 64-bit quantities to overflow the sum.
        unchecked {
            for (uint256 i; i < rows.length; ++i) count += rows[i].quantity();
        }
    }
}
